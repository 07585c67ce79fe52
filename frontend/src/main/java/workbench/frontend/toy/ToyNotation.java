package workbench.frontend.toy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.editing.AssemblyNotation;
import workbench.frontend.editing.AssemblySyntax;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.frontend.text.Literals;
import workbench.runtime.toy.ToyMachine;
import workbench.runtime.toy.ToyOp;

/** Toy Assembly's text, for editors. */
final class ToyNotation {
    private ToyNotation() {}

    static Notation create() {
        List<String> registers = IntStream.range(0, ToyMachine.GENERAL_REGISTERS)
                .mapToObj(index -> "R" + index)
                .toList();
        Function<String, Usage.Slot> slot =
                name -> new Usage.Slot(name, name.startsWith("R") ? registers : List.of(), false);
        return new AssemblyNotation(
                new AssemblySyntax(
                        List.of("#", ";"),
                        "",
                        registers.stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .collect(Collectors.toSet()),
                        Literals::isNumber,
                        Set.of()),
                Stream.concat(
                                Arrays.stream(ToyOp.values()).map(op -> Usage.of(op.form(), meaning(op), slot)),
                                Stream.of(Usage.of("MOV RX RY", "RX = RY", slot)))
                        .toList());
    }

    private static String meaning(ToyOp op) {
        return switch (op) {
            case MOV -> "RX = n";
            case ADD -> "RX = RY + RZ";
            case SUB -> "RX = RY - RZ";
            case MUL -> "RX = RY * RZ";
            case DIV -> "RX = RY / RZ, rounded toward zero";
            case MOD -> "RX = the remainder of RY / RZ, which is never negative";
            case BEQ -> "If RX = RY, go to the instruction of that number";
            case BLT -> "If RX < RY, go to the instruction of that number";
            case JMP -> "Go to the instruction of that number; the first is 0";
            case LOAD -> "RX = the cell at the address in RY";
            case STORE -> "The cell at the address in RY = RX";
            case PRINT -> "Print RX and a newline";
            case EXIT -> "Stop";
        };
    }
}
