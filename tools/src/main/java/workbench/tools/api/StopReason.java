package workbench.tools.api;

import java.util.Locale;

/** How a run ended. */
public enum StopReason {
    /** The program came to its end. */
    HALT,

    /** The program read past the end of its input, which is a normal end. */
    END_OF_INPUT,

    /** The program did something that has no meaning, such as dividing by zero. */
    FAULT,

    /** The program took as many steps as it was allowed. */
    STEP_LIMIT,

    /** The program printed more than it was allowed. */
    OUTPUT_LIMIT,

    /** The thread that started the run was interrupted. */
    INTERRUPTED;

    /**
     * Spells this as {@link RunResult#stop} does.
     *
     * @return the name in lower case, such as {@code end-of-input}
     */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
