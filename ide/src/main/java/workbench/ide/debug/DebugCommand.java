package workbench.ide.debug;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;

/** The commands of the debugger's prompt, with gdb's names. */
enum DebugCommand {
    STEP("step s next n", "[N]", "go on to the next source line"),
    STEP_INSTRUCTION("stepi si nexti ni", "[N]", "run one instruction"),
    CONTINUE("continue c run r", "", "run until a breakpoint or the end"),
    REVERSE_STEP("reverse-step rs reverse-next rn", "[N]", "go back one source line"),
    REVERSE_STEP_INSTRUCTION("reverse-stepi rsi", "[N]", "take back one instruction"),
    REVERSE_CONTINUE("reverse-continue rc", "", "go back until a breakpoint or the start"),
    BREAK("break b", "[LINE | LABEL | *ADDRESS]", "pause there"),
    WATCH("watch", "PLACE", "pause when a register or a word changes"),
    DELETE("delete d", "[NUMBER]", "remove one breakpoint or watchpoint, or all"),
    PRINT("print p x", "[PLACE | A..B]", "show places, or all the registers"),
    SET("set", "PLACE=VALUE", "change a register or a word"),
    WHO("who", "PLACE", "say which instruction last wrote it"),
    INFO("info i", "registers | breakpoints | stack | output", "show that"),
    LIST("list l", "", "show the source around the current line"),
    INPUT("input", "TEXT", "add a line to the program's input"),
    HELP("help h", "", "show this"),
    QUIT("quit q", "", "leave");

    private final String spellings;
    private final String operand;
    private final String meaning;

    DebugCommand(String spellings, String operand, String meaning) {
        this.spellings = spellings;
        this.operand = operand;
        this.meaning = meaning;
    }

    List<String> spellings() {
        return List.of(spellings.split(" ", -1));
    }

    static List<String> names() {
        return Arrays.stream(values())
                .map(command -> command.spellings().get(0))
                .toList();
    }

    static DebugCommand spelled(String word) throws CommandException {
        return Arrays.stream(values())
                .filter(command -> command.spellings().contains(word))
                .findFirst()
                .orElseThrow(() -> CommandException.misuse("there is no command " + Wording.quote(word) + "; "
                        + Wording.suggestion(word, names(), "`help` lists them")));
    }

    /** Whether an empty line does it again. */
    boolean moves() {
        return compareTo(REVERSE_CONTINUE) <= 0;
    }

    boolean needsOperand() {
        return !operand.isEmpty() && !operand.startsWith("[");
    }

    String form() {
        return (spellings().stream().limit(2).collect(Collectors.joining(", ")) + " " + operand).strip();
    }

    static String help() {
        return Arrays.stream(values())
                        .map(command -> String.format(Locale.ROOT, "%-50s %s\n", command.form(), command.meaning))
                        .collect(Collectors.joining())
                + "A place is a register, a label or an address. An empty line repeats the last move.\n";
    }
}
