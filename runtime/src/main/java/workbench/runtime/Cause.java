package workbench.runtime;

import java.time.Duration;

/** One thing that has led to a fault or to the step limit, at a source line or at 0. */
public record Cause(int line, String text) {
    /** How long a run may be repeated to find its causes. */
    public static final Duration PATIENCE = Duration.ofSeconds(2);

    public static final Cause TOO_LONG =
            new Cause(0, "the run was too long to go through again for the cause; `run --check` takes the time");
}
