package workbench.runtime;

import java.util.OptionalInt;

/**
 * How a run ended.
 *
 * @param line the source line where it stopped, or 0
 * @param address the address of the instruction where a machine stopped, as that machine writes it, or the empty string
 * @param exit the exit status that the program has chosen, if it has
 */
public record Outcome(Reason reason, String message, int line, String address, OptionalInt exit) {
    public static Outcome of(Stop stop) {
        return new Outcome(stop.reason(), stop.text(), stop.line(), "", stop.exit());
    }

    public Ending ending() {
        return reason.ending();
    }

    /** The exit status for the shell, which keeps only eight bits. */
    public int status() {
        return exit.isPresent() ? exit.getAsInt() & 0xFF : ending().status();
    }

    /** What to tell the user on standard error: nothing after an ordinary end. */
    public String notice(String file, Console console) {
        if (reason == Reason.END_OF_INPUT) {
            return console.input().endedInsideLine()
                    ? "warning: the input ended inside a line: it lacks its final newline\n"
                    : "";
        }
        if (reason == Reason.HALT || reason == Reason.OUT_OF_RANGE) {
            return "";
        }
        String kind = switch (ending()) {
            case FAULT -> "fault: ";
            case HALT, END_OF_INPUT -> "note: ";
            case STEP_LIMIT, INTERRUPTED -> "stopped: ";
        };
        String where = file + (line > 0 ? ":" + line : "") + (address.isEmpty() ? "" : " (address " + address + ")");
        return kind + message + "\n --> " + where + "\n";
    }
}
