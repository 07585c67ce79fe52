package workbench.frontend.sm275;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import workbench.frontend.editing.AssemblyNotation;
import workbench.frontend.editing.AssemblySyntax;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.frontend.text.Literals;
import workbench.runtime.sm275.Sm275Machine;
import workbench.runtime.sm275.Sm275Op;

/** SM-275's text, for editors. */
final class Sm275Notation {
    private Sm275Notation() {}

    static Notation create() {
        return new AssemblyNotation(
                new AssemblySyntax(
                        List.of(),
                        "",
                        places("[RM]").stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .collect(Collectors.toSet()),
                        Literals::isNumber,
                        Set.of()),
                Arrays.stream(Sm275Op.values())
                        .filter(op -> op != Sm275Op.WRONG)
                        .map(op -> Usage.of(op.form(), meaning(op), Sm275Notation::slot))
                        .toList());
    }

    private static Usage.Slot slot(String name) {
        return new Usage.Slot(
                name, name.equals("n") ? List.of() : places(name.length() == 1 ? "[RM]" : name.substring(0, 1)), false);
    }

    private static List<String> places(String letter) {
        return Sm275Machine.NAMES.stream()
                .filter(name -> name.matches(letter + "\\d"))
                .toList();
    }

    private static String meaning(Sm275Op op) {
        return switch (op) {
            case READ -> "Mk = n";
            case WRITE -> "Print x";
            case MOVE -> "y = x";
            case ADD -> "R0 = x + y";
            case SUB -> "R0 = y - x";
            case MULT -> "R0 = x * y";
            case DIV -> "R0 = x / y";
            case MOD -> "R0 = the remainder of x / y";
            case COMP -> "ZF = (Rj = Rk), SF = (Rj > Rk)";
            case PRINTS -> "Print the whole state";
            case QUIT, WRONG -> "Stop";
        };
    }
}
