package workbench.runtime;

import java.util.OptionalLong;

/** A language's own step limit, and what reaching it means. */
public record Limit(long steps, Reason reason) {
    public static final Limit NONE = of(StepCounter.NO_LIMIT);

    public static Limit of(long steps) {
        return new Limit(steps, Reason.STEP_LIMIT);
    }

    /** A counter with the user's limit if there is one, else with this. */
    public StepCounter counter(OptionalLong chosen) {
        return chosen.isPresent() ? new StepCounter(chosen.getAsLong()) : new StepCounter(steps, reason);
    }
}
