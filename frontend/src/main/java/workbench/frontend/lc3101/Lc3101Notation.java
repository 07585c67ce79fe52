package workbench.frontend.lc3101;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.editing.AssemblyNotation;
import workbench.frontend.editing.AssemblySyntax;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.frontend.text.Literals;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;

/** The text of one dialect, for editors. */
final class Lc3101Notation {
    private static final List<String> REGISTERS = IntStream.range(0, Lc3101Machine.GENERAL_REGISTERS)
            .mapToObj(Integer::toString)
            .toList();

    private Lc3101Notation() {}

    static Notation of(Lc3101Dialect dialect) {
        return new AssemblyNotation(
                new AssemblySyntax(
                        List.of("#", ";", "//"),
                        "",
                        Set.of(),
                        Literals::isNumber,
                        EnumSet.of(
                                AssemblySyntax.Trait.LABELS,
                                AssemblySyntax.Trait.UNMARKED_COMMENTS,
                                AssemblySyntax.Trait.GLOBALS)),
                Stream.concat(
                                dialect.ops().stream()
                                        .map(op -> Usage.of(op.form(), meaning(op), Lc3101Notation::slot)),
                                Stream.of(Usage.of(
                                        ".fill value",
                                        "Make one word of a number, or of a label's address",
                                        Lc3101Notation::slot)))
                        .toList());
    }

    private static Usage.Slot slot(String name) {
        boolean isRegister = name.toLowerCase(Locale.ROOT).contains("reg");
        return new Usage.Slot(name, isRegister ? REGISTERS : List.of(), !isRegister);
    }

    private static String meaning(Lc3101Op op) {
        return switch (op) {
            case ADD -> "destReg = regA + regB";
            case NAND -> "destReg = ~(regA & regB)";
            case NOR -> "destReg = ~(regA | regB)";
            case LW -> "Load regB from the word at regA + offset";
            case SW -> "Store regB in the word at regA + offset";
            case BEQ -> "If regA = regB, go to the label, or to pc + 1 + offset";
            case CMOV -> "If regB is not 0, destReg = regA";
            case JALR -> "regB = pc + 1, then go to the address in regA";
            case HALT -> "Stop the machine";
            case NOOP -> "Do nothing";
        };
    }
}
