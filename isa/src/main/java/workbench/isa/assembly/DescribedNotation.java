package workbench.isa.assembly;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import workbench.frontend.editing.AssemblyNotation;
import workbench.frontend.editing.AssemblySyntax;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.Form;
import workbench.runtime.described.InstructionDefinition;
import workbench.runtime.described.Lexicon;
import workbench.runtime.described.Operand;
import workbench.runtime.described.PseudoInstruction;
import workbench.runtime.described.Syntax;

/** A described machine's text, for editors. */
public final class DescribedNotation {
    private final Description description;
    private final Mnemonics mnemonics;

    private DescribedNotation(Description description) {
        this.description = description;
        this.mnemonics = new Mnemonics(description);
    }

    public static Notation of(Description description) {
        DescribedNotation notation = new DescribedNotation(description);
        return new AssemblyNotation(notation.syntax(), notation.usages());
    }

    private AssemblySyntax syntax() {
        Lexicon lexicon = description.lexicon();
        Set<AssemblySyntax.Trait> traits = EnumSet.of(AssemblySyntax.Trait.STRINGS);
        Map.of(
                        AssemblySyntax.Trait.LABELS, !lexicon.labels().isEmpty(),
                        AssemblySyntax.Trait.CHARACTERS, lexicon.has(Lexicon.Rule.CHARACTER_LITERALS),
                        AssemblySyntax.Trait.UNMARKED_COMMENTS, lexicon.has(Lexicon.Rule.TRAILING_COMMENTS),
                        AssemblySyntax.Trait.NO_MNEMONICS, lexicon.has(Lexicon.Rule.IGNORED_SPACES))
                .forEach((trait, holds) -> {
                    if (holds) {
                        traits.add(trait);
                    }
                });
        Set<String> registers = description.architecture().registers().stream()
                .filter(register -> !register.isHidden())
                .flatMap(register -> register.names().stream())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return new AssemblySyntax(
                lexicon.comments(), lexicon.nameMarks(), registers, word -> lexicon.number(word) != null, traits);
    }

    private List<Usage> usages() {
        List<Usage> usages = new ArrayList<>();
        for (InstructionDefinition instruction : description.architecture().instructions()) {
            add(
                    instruction.form(),
                    instruction.help().isEmpty() ? instruction.effectText() : instruction.help(),
                    usages);
        }
        for (PseudoInstruction pseudo : description.language().pseudoInstructions()) {
            add(pseudo.form(), pseudo.help(), usages);
        }
        for (Directive directive : description.language().directives()) {
            for (String name : directive.kind() == Directive.Kind.UNKNOWN ? List.<String>of() : directive.names()) {
                boolean takesValue = !EnumSet.of(Directive.Kind.SECTION, Directive.Kind.END, Directive.Kind.END_MACRO)
                        .contains(directive.kind());
                usages.add(new Usage(
                        name,
                        takesValue ? name + " value" : name,
                        takesValue ? List.of(new Usage.Slot("value", List.of(), true)) : List.of(),
                        meaning(directive.kind())));
            }
        }
        return usages.stream().distinct().toList();
    }

    private static String meaning(Directive.Kind kind) {
        return switch (kind) {
            case ORIGIN -> "Go on at this address";
            case SECTION -> "Go on in this section";
            case DATA -> "Put a value into memory";
            case STRING -> "Put a string into memory";
            case SPACE -> "Set memory aside";
            case ALIGN -> "Go on at a round address";
            case EQUATE -> "Give a value a name";
            case END -> "End the program's text";
            case MACRO -> "Begin a macro";
            case END_MACRO -> "End a macro";
            case IGNORED, UNKNOWN -> "This has no effect here";
        };
    }

    private void add(Form form, String meaning, List<Usage> usages) {
        for (Syntax syntax : form.spellings()) {
            List<Syntax.Piece> pieces = syntax.pieces();
            List<String> keywords = mnemonics.wordsOf(new Mnemonics.Candidate(syntax, form, null));
            int first = keywords.isEmpty()
                    ? pieces.get(0).isLiteral() ? 1 : 0
                    : (int) (1
                            + pieces.stream()
                                    .skip(1)
                                    .takeWhile(piece -> !piece.isSpaced())
                                    .count());
            List<Usage.Slot> slots = pieces.stream()
                    .skip(first)
                    .filter(piece -> !piece.isLiteral())
                    .map(piece -> slot(form.operands().get(piece.operand())))
                    .toList();
            for (String keyword :
                    keywords.isEmpty() ? List.of(first == 0 ? "" : pieces.get(0).text()) : keywords) {
                usages.add(new Usage(
                        keyword,
                        keywords.size() > 1 ? keyword + syntax.text().replaceFirst("^\\S+", "") : syntax.text(),
                        slots,
                        meaning));
            }
        }
    }

    private Usage.Slot slot(Operand operand) {
        List<String> words;
        if (operand instanceof Operand.InRegister file) {
            words = description.architecture().registers().subList(file.first(), file.first() + file.count()).stream()
                    .flatMap(register -> register.names().stream())
                    .toList();
        } else if (operand instanceof Operand.Table table) {
            words = table.rows().stream()
                    .filter(row -> row.operands().isEmpty())
                    .map(row -> row.syntax().text())
                    .toList();
        } else {
            words = List.copyOf(description.language().symbols().keySet());
        }
        return new Usage.Slot(
                operand.name(),
                words,
                operand instanceof Operand.Numeric
                        || (operand instanceof Operand.Table table
                                && table.rows().stream()
                                        .anyMatch(row -> !row.operands().isEmpty())));
    }
}
