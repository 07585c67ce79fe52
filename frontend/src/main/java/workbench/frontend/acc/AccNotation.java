package workbench.frontend.acc;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import workbench.frontend.editing.AssemblyNotation;
import workbench.frontend.editing.AssemblySyntax;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;
import workbench.runtime.acc.AccWord;

/** The accumulator machine's text, for editors. */
final class AccNotation {
    private AccNotation() {}

    static Notation create() {
        List<Usage> usages = new ArrayList<>();
        for (AccOp op : AccOp.values()) {
            for (AccMode mode : op.operands() == AccOp.Operands.IGNORED ? List.of(AccMode.NONE) : op.modes()) {
                usages.add(usage(new AccWord.Code(op, mode, 0).text().replace("0", "n"), meaning(op)));
            }
        }
        usages.add(usage(".word values", "Make a word of each value"));
        usages.add(usage(".string text", "Make a word of each character, and then a 0"));
        usages.add(usage(".zero n", "Make n words of 0"));
        usages.add(usage(".reserve n", "Set n words aside; at the program's end they take no room in its file"));
        return new AssemblyNotation(
                new AssemblySyntax(
                        List.of(";"),
                        "",
                        Set.of("sp", "spr", "ip", "ipr"),
                        word -> word.matches("[-+]?(\\d+|0[xX]\\p{XDigit}+)"),
                        EnumSet.of(
                                AssemblySyntax.Trait.LABELS,
                                AssemblySyntax.Trait.STRINGS,
                                AssemblySyntax.Trait.CHARACTERS)),
                usages);
    }

    private static Usage usage(String text, String meaning) {
        return Usage.of(
                text,
                meaning,
                operand -> new Usage.Slot(
                        operand, operand.contains("spr") ? List.of("spr") : List.of(), !operand.contains("spr")));
    }

    private static String meaning(AccOp op) {
        return switch (op) {
            case LD -> "acr = the value";
            case ADD -> "acr = acr + the value";
            case SUB -> "acr = acr - the value";
            case MUL -> "acr = acr * the value";
            case DIV -> "acr = acr / the value";
            case MOD -> "acr = the remainder of acr / the value";
            case CMP -> "Set the flags from acr - the value";
            case ST -> "Store acr in the word";
            case INC -> "Add 1 to the word";
            case DEC -> "Take 1 from the word";
            case INV -> "acr = -acr";
            case PUSH -> "Push acr";
            case POP -> "Pop into acr";
            case POPN -> "Drop the word on top of the stack";
            case CALL -> "Push the next address, and jump";
            case RET -> "Pop an address, and go there";
            case JMP -> "Jump";
            case JME -> "Jump if the last cmp found them equal";
            case JMG -> "Jump if the last cmp found acr greater";
            case JMGE -> "Jump if the last cmp found acr greater or equal";
            case NOOP -> "Do nothing";
            case HALT -> "Stop the machine";
        };
    }
}
