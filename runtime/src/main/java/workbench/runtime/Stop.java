package workbench.runtime;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Ends a run from wherever it is. This is control flow, so it has no stack trace. */
public final class Stop extends RuntimeException {
    private final Reason reason;
    private final String text;
    private final int line;
    private final @Nullable Integer exit;

    public Stop(Reason reason) {
        this(reason, reason.text());
    }

    public Stop(Reason reason, String text) {
        this(reason, text, 0);
    }

    public Stop(Reason reason, String text, int line) {
        this(reason, text, line, null);
    }

    private Stop(Reason reason, String text, int line, @Nullable Integer exit) {
        super(text, null, false, false);
        this.reason = reason;
        this.text = text;
        this.line = line;
        this.exit = exit;
    }

    /** A halt with an exit status of the program's own. */
    public static Stop exit(int status) {
        return new Stop(Reason.HALT, status == 0 ? Reason.HALT.text() : "exited with status " + status, 0, status);
    }

    public OptionalInt exit() {
        return exit == null ? OptionalInt.empty() : OptionalInt.of(exit);
    }

    /** The fault that a machine program raises by itself, with one of the codes of {@link Reason} or its own. */
    public static Stop raised(int code) {
        Optional<Reason> known = Reason.withCode(code);
        if (known.isPresent() && known.get().ending().status() != 0) {
            Reason reason = known.get().ending() == Ending.FAULT ? known.get() : Reason.RAISED;
            return new Stop(reason, known.get().text() + " (reason code " + code + ")");
        }
        return new Stop(Reason.RAISED, Reason.RAISED.text() + " (reason code " + code + ")");
    }

    /** This stop at a source line, unless it knows its line already. */
    public Stop at(int sourceLine) {
        return line == 0 ? new Stop(reason, text, sourceLine, exit) : this;
    }

    public Reason reason() {
        return reason;
    }

    public String text() {
        return text;
    }

    /** The source line, or 0 when it is not known. */
    public int line() {
        return line;
    }
}
