package workbench.runtime;

import java.util.Optional;

/** Ends a run from wherever it is. This is control flow, so it has no stack trace. */
public final class Stop extends RuntimeException {
    private final Reason reason;
    private final String text;
    private final int line;

    public Stop(Reason reason) {
        this(reason, reason.text());
    }

    public Stop(Reason reason, String text) {
        this(reason, text, 0);
    }

    public Stop(Reason reason, String text, int line) {
        super(text, null, false, false);
        this.reason = reason;
        this.text = text;
        this.line = line;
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
        return line == 0 ? new Stop(reason, text, sourceLine) : this;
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
