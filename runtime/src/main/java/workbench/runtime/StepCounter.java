package workbench.runtime;

/**
 * Counts a run's steps and ticks against its limit.
 *
 * <p>Steps are granted in slices. Within a slice an engine only counts an {@code int} down, which compiled code keeps
 * in a register; between slices it notices an interruption.
 */
public final class StepCounter {
    public static final long NO_LIMIT = 0;

    private static final int SLICE = 1 << 18;

    /** Far more than the rounds in which a compiled machine prints its report, which are no steps of its program. */
    private static final int FREE_ROUNDS = 1_000_000;

    /** What is left of the slice. Compiled code reads and writes this field by name. */
    public int budget;

    /** Compiled code reads and writes this field by name. */
    public long ticks;

    private final long limit;
    private final Reason atLimit;
    private final boolean limitsRounds;
    private long granted;
    private long stepsAtLastRound = -1;
    private long roundsWithoutSteps;
    private int deepest;
    private volatile boolean interrupted;

    /** A language's or a module's own limit. For some it is an ordinary end, and {@code atLimit} says so. */
    public StepCounter(long limit, Reason atLimit) {
        this(limit, atLimit, false);
    }

    /** A user's limit, which also ends code that fails to count its steps. */
    public StepCounter(long limit) {
        this(limit, Reason.STEP_LIMIT, true);
    }

    private StepCounter(long limit, Reason atLimit, boolean limitsRounds) {
        this.limitsRounds = limitsRounds;
        this.limit = limit == NO_LIMIT ? Long.MAX_VALUE : limit;
        this.atLimit = atLimit;
    }

    /** Compiled code may overshoot the limit by steps that have no visible effect, and those do not count. */
    public long steps() {
        return Math.min(granted - budget, limit);
    }

    public boolean isLimited() {
        return limit != Long.MAX_VALUE;
    }

    public void count() {
        budget--;
    }

    /** A reference interpreter tells how many calls are under way, each time that it makes one. */
    public void noteDepth(int depth) {
        deepest = Math.max(deepest, depth);
    }

    /** The most calls that a reference interpreter had under way at once. */
    public int deepest() {
        return deepest;
    }

    /** Whether this many more steps may run. */
    public boolean affords(int steps) {
        return budget >= steps || refill(budget) >= steps;
    }

    /** Starts the next slice, given what is left of this one, and returns the new budget. */
    public int refill(int left) {
        long done = granted - left;
        if (Thread.currentThread().isInterrupted()) {
            interrupt();
        }
        budget = interrupted ? 0 : (int) Math.min(SLICE, limit - done);
        granted = done + budget;
        return budget;
    }

    /** Compiled code calls this by name. */
    public int refillIfBelow(int left, int steps) {
        return left >= steps ? left : refill(left);
    }

    /** Marks a call or a round of a loop in code that cannot be trusted to count, and ends it if it goes on for free. */
    public void round() {
        refill(budget);
        if (interrupted) {
            throw exhausted();
        }
        roundsWithoutSteps += steps() > stepsAtLastRound ? 0 : 1;
        stepsAtLastRound = steps();
        if (limitsRounds && roundsWithoutSteps - FREE_ROUNDS > limit) {
            throw new Stop(
                    Reason.STEP_LIMIT, exhausted().text() + " by a loop or a recursion that lacks `afford` and `step`");
        }
    }

    /** Asks the run to stop soon. Any thread may call this. Interrupting the thread that runs does the same. */
    public void interrupt() {
        interrupted = true;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    /** Withdraws an interruption, for a prompt that goes on to its next entry. */
    public void resume() {
        interrupted = false;
    }

    /** The stop for a run that cannot afford its next step. */
    public Stop exhausted() {
        if (interrupted) {
            return new Stop(Reason.INTERRUPTED, "interrupted after " + steps() + " steps");
        }
        return atLimit == Reason.STEP_LIMIT
                ? new Stop(atLimit, "the limit of " + limit + (limit == 1 ? " step" : " steps") + " was reached")
                : new Stop(atLimit, "the run ends here, after the " + limit + " instructions that the language allows");
    }
}
