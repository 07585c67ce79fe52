package workbench.ide.debug;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;

/** The commands of the debugger's prompt, with gdb's names. */
enum DebugCommand {
    STEP("step s", "[N]", "go on to the next source line, into calls too"),
    NEXT("next n", "[N]", "the same, with a call as one step"),
    STEP_INSTRUCTION("stepi si", "[N]", "run one instruction"),
    NEXT_INSTRUCTION("nexti ni", "[N]", "the same, with a call as one step"),
    UNTIL("until u", "[LINE]", "run to that line, or to a later one than this, in the same call"),
    FINISH("finish fin", "", "run until this call returns"),
    CONTINUE("continue c run r", "", "run until a breakpoint or the end"),
    REVERSE_STEP("reverse-step rs", "[N]", "go back one source line"),
    REVERSE_NEXT("reverse-next rn", "[N]", "the same, with a call as one step"),
    REVERSE_STEP_INSTRUCTION("reverse-stepi rsi", "[N]", "take back one instruction"),
    REVERSE_CONTINUE("reverse-continue rc", "", "go back until a breakpoint or the start"),
    BREAK("break b", "[LINE | NAME | *ADDRESS] [if PLACE == VALUE]", "pause there"),
    WATCH("watch", "PLACE", "pause when it changes"),
    DELETE("delete d", "[NUMBER]", "remove one breakpoint or watchpoint, or all"),
    PRINT("print p", "[PLACE | A..B]", "show places, or all the registers; p/x, p/t and p/c choose the form"),
    EXAMINE("x", "[PLACE]", "show memory from there: x/4 for four words, x/4x, x/4i as instructions"),
    DISPLAY("display", "[PLACE]", "show it after each move"),
    UNDISPLAY("undisplay", "[PLACE]", "stop showing it, or any"),
    SET("set", "PLACE=VALUE", "change it"),
    WHO("who", "PLACE", "say which instruction last wrote it"),
    BACKTRACE("backtrace bt where", "[N]", "show the calls that are under way"),
    UP("up", "[N]", "look at the caller"),
    DOWN("down", "[N]", "look at the call that it has made"),
    INFO("info i", "TOPIC", "show the locals, globals, registers, breakpoints, stack or output"),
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

    static int number(String text) throws CommandException {
        if (!text.matches("\\d{1,9}")) {
            throw CommandException.misuse("expected a number, but found " + Wording.quote(text));
        }
        return Integer.parseInt(text);
    }

    /** Whether a form may follow it, as in {@code p/x}. */
    boolean takesFormat() {
        return this == PRINT || this == EXAMINE || this == DISPLAY;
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
                        .map(command -> String.format(Locale.ROOT, "%-54s %s\n", command.form(), command.meaning))
                        .collect(Collectors.joining())
                + "A place is a variable, a register, a label or an address. An empty line repeats the last move.\n";
    }
}
