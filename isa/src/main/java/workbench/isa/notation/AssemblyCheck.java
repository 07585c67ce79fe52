package workbench.isa.notation;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Wording;
import workbench.grammars.IsaParser.LinesContext;
import workbench.grammars.IsaParser.SampleContext;
import workbench.isa.assembly.Snippets;
import workbench.runtime.described.AssemblyLanguage;
import workbench.runtime.described.Decoded;
import workbench.runtime.described.Decoder;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Form;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.InstructionPrinter;
import workbench.runtime.described.Operand;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.Template;
import workbench.runtime.effect.Expression;

/** Assembles an example of each instruction and of each line that a pseudo-instruction becomes. */
final class AssemblyCheck {
    /** How many rows of a table are tried. */
    private static final int MOST_EXAMPLES = 8;

    private final Description description;
    private final Problems problems;
    private final Snippets snippets;
    private final int address;

    AssemblyCheck(Description description, Problems problems) {
        this.description = description;
        this.problems = problems;
        this.snippets = new Snippets(description);
        this.address = description.language().origin();
    }

    /** The syntax may have a comment's mark in it, or an earlier instruction may take the same text. */
    void instruction(InstructionDefinition instruction, Token place) {
        Form form = instruction.form();
        long[] slots = example(form, 0, true);
        int[] words = form.encode(slots);
        String text =
                new InstructionPrinter(description, Map.of()).text(new Decoded(instruction, words, slots), address);
        Snippets.Result result = snippets.instruction(text, address);
        Decoded read = Decoder.decode(description.architecture(), result.words());
        if (result.error().isPresent() || hasComment(text)) {
            problems.error(
                    "bad-syntax", place, "the assembler cannot read " + Wording.quote(text), reason(text, result));
        } else if (read != null && !read.form().syntax().equals(form.syntax())) {
            problems.warning(
                    "shadowed",
                    place,
                    "the assembler takes " + Wording.quote(text) + " for "
                            + Wording.quote(read.form().syntax().text()),
                    "it chooses the first instruction whose syntax and ranges fit");
        }
    }

    /** Slots with a row of each table. The greatest numbers tell a wide form from a narrow one with the same syntax. */
    private static long[] example(Form form, int row, boolean hasGreatestNumbers) {
        long[] slots = new long[form.slotCount()];
        for (int i = 0; i < form.operands().size(); i++) {
            Operand operand = form.operands().get(i);
            if (operand instanceof Operand.Table table) {
                slots[i] = row % table.rows().size();
                Form chosen = table.rows().get((int) slots[i]);
                System.arraycopy(
                        example(chosen, 0, hasGreatestNumbers),
                        0,
                        slots,
                        form.rowSlots(i),
                        chosen.operands().size());
            } else if (operand instanceof Operand.Numeric number && hasGreatestNumbers) {
                slots[i] = number.slotValue(number.width().most()) & -number.multiple();
            }
        }
        return slots;
    }

    private boolean hasComment(String text) {
        return description.lexicon().comments().stream().anyMatch(text::contains);
    }

    private String reason(String text, Snippets.Result result) {
        return hasComment(text)
                ? "it has the mark of a comment in it; choose another mark with `comments:`"
                : result.error().map(Diagnostic::message).orElse("");
    }

    void lines(PseudoInstruction pseudo, LinesContext rule) {
        wrongLines(pseudo, rule)
                .forEach((line, text) -> problems.error(
                        "bad-expansion",
                        rule.STRING(line).getSymbol(),
                        "this gives " + Wording.quote(text) + ", which is no instruction",
                        reason(text, snippets.instruction(text, address))));
    }

    /** An example of each line that does not assemble, by its index. */
    Map<Integer, String> wrongLines(PseudoInstruction pseudo, LinesContext rule) {
        Map<Integer, String> wrong = new TreeMap<>();
        int examples = pseudo.form().operands().stream()
                .mapToInt(operand ->
                        operand instanceof Operand.Table table ? table.rows().size() : 1)
                .max()
                .orElse(1);
        for (int line = 0; line < pseudo.lines().size(); line++) {
            for (int example = 0; example < Math.min(examples, MOST_EXAMPLES); example++) {
                String text = filled(pseudo.lines().get(line), pseudo.form(), example(pseudo.form(), example, false));
                Snippets.Result result = rule.getParent() instanceof SampleContext && isData(text)
                        ? snippets.assemble(text, address)
                        : snippets.instruction(text, address);
                // Whether a number is in range depends on the program.
                if (result.error()
                        .filter(error -> !error.code().equals("out-of-range"))
                        .isPresent()) {
                    wrong.put(line, text);
                    break;
                }
            }
        }
        return wrong;
    }

    private boolean isData(String line) {
        Directive data = description.language().directive(Directive.Kind.DATA);
        return data != null && line.startsWith(data.name() + " ");
    }

    private String filled(Template template, Form form, long[] slots) {
        InstructionPrinter printer = new InstructionPrinter(description, Map.of());
        return template.parts().stream()
                .map(part -> part instanceof Template.Text text
                        ? text.text()
                        : part instanceof Template.Written operand
                                ? printer.operand(form, slots, operand.slot(), address)
                                : description.lexicon().format(0))
                .collect(Collectors.joining());
    }

    /** The words of a pseudo-instruction that always has the same, if they are one instruction. */
    Optional<AssemblyLanguage.Shorthand> shorthand(PseudoInstruction pseudo) {
        if (!pseudo.form().operands().isEmpty()
                || pseudo.lines().size() != 1
                || pseudo.lines().get(0).parts().stream()
                        .anyMatch(part -> part instanceof Template.Computed computed
                                && computed.expression().contains(Expression.Here.class))) {
            return Optional.empty();
        }
        Snippets.Result result = snippets.instruction(pseudo.form().syntax().text(), address);
        Decoded decoded = Decoder.decode(description.architecture(), result.words());
        return result.error().isEmpty() && decoded != null && decoded.words().length == result.words().length
                ? Optional.of(new AssemblyLanguage.Shorthand(
                        pseudo.form().syntax().text(), decoded.form().encode(decoded.slots())))
                : Optional.empty();
    }
}
