package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import workbench.grammars.IsaParser.ExpressionContext;
import workbench.grammars.IsaParser.InstructionContext;
import workbench.grammars.IsaParser.LinesContext;
import workbench.grammars.IsaParser.SampleContext;
import workbench.runtime.described.Form;
import workbench.runtime.described.Operand;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.Template;
import workbench.runtime.effect.Effect;

/** Reads pseudo-instructions, and the sample lines for generated programs, which are filled in the same way. */
final class Rewrites {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]+");

    private final Definitions definitions;
    private final FormReader forms;

    Rewrites(Definitions definitions, FormReader forms) {
        this.definitions = definitions;
        this.forms = forms;
    }

    PseudoInstruction pseudoInstruction(InstructionContext rule, Form form) {
        boolean hasGuard = rule.guard != null;
        return new PseudoInstruction(
                form,
                hasGuard ? compiler().value(rule.guard, Scope.of(form, 0)) : Effect.constant(1),
                hasGuard ? Problems.textOf(rule.guard) : "",
                templates(rule.lines(), form),
                rule.help == null ? "" : Quoted.text(rule.help));
    }

    /** A sample has each operand that its lines name. */
    PseudoInstruction sample(SampleContext rule) {
        List<Operand> operands = rule.lines().STRING().stream()
                .flatMap(line -> WORD.matcher(line.getText()).results())
                .map(MatchResult::group)
                .distinct()
                .flatMap(word -> Stream.ofNullable(definitions.operands.get(word)))
                .limit(Limits.LINES_IN_PSEUDO_INSTRUCTION)
                .toList();
        Form form = new Form(List.of(), operands, forms.unencoded());
        return new PseudoInstruction(form, Effect.constant(1), "", templates(rule.lines(), form), "");
    }

    private EffectCompiler compiler() {
        return new EffectCompiler(definitions, Role.REWRITE, 0);
    }

    private List<Template> templates(LinesContext lines, Form form) {
        if (lines.STRING().size() > Limits.LINES_IN_PSEUDO_INSTRUCTION) {
            definitions.problems.tooLarge(
                    lines.getStart(), "lines in a pseudo-instruction", Limits.LINES_IN_PSEUDO_INSTRUCTION);
            return List.of();
        }
        return lines.STRING().stream()
                .map(line -> template(line.getSymbol(), form))
                .toList();
    }

    private Template template(Token line, Form form) {
        List<String> names = form.operands().stream().map(Operand::name).toList();
        List<Template.Part> parts = new ArrayList<>();
        for (Quoted.Part part : definitions.quoted.parts(line)) {
            ExpressionContext hole = part.hole();
            if (hole == null) {
                addWords(part.text(), names, parts);
            } else if (names.contains(hole.getText())) {
                parts.add(new Template.Written(names.indexOf(hole.getText())));
            } else {
                parts.add(new Template.Computed(compiler().value(hole, Scope.of(form, 0))));
            }
        }
        return new Template(Quoted.text(line), parts);
    }

    private static void addWords(String text, List<String> names, List<Template.Part> parts) {
        int copied = 0;
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            if (names.contains(word.group())) {
                parts.add(new Template.Text(text.substring(copied, word.start())));
                parts.add(new Template.Written(names.indexOf(word.group())));
                copied = word.end();
            }
        }
        parts.add(new Template.Text(text.substring(copied)));
    }
}
