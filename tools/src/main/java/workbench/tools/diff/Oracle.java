package workbench.tools.diff;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import workbench.frontend.Program;
import workbench.runtime.Capture;
import workbench.runtime.Ending;
import workbench.runtime.Reason;
import workbench.runtime.machine.Machine;

/** Decides whether a run agrees with the reference's, as far as the two can be compared. */
record Oracle(Program program, Sample sample, Observation reference, Duration referenceTime) {
    /** A run gets no more steps than this to catch up with the reference. */
    static final long MOST_STEPS = 4_000_000_000L;

    /** The faults by which a machine says that it cannot hold a program. */
    private static final Set<Reason> TARGET_LIMITS =
            EnumSet.of(Reason.STACK_OVERFLOW, Reason.REWRITES_CODE, Reason.LEAVES_CODE, Reason.MEMORY_TOO_SMALL);

    /** Every engine has room for this many calls, so one that overflows on fewer has gone wrong. */
    private static final int SHALLOW = 10_000;

    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(5);
    private static final String REFERENCE_TOO_DEEP =
            "the recursion is too deep for the reference, and this route goes further";

    static final String FLOODS = "the program prints more than 64 MiB";

    /** Runs the reference. There is no judge for a program that prints too much to keep. */
    static Optional<Oracle> of(Program program, Sample sample) {
        try {
            long start = System.nanoTime();
            Observation reference = Observation.onReference(program, sample.input(), sample.limitFor(program));
            return Optional.of(new Oracle(program, sample, reference, Duration.ofNanos(System.nanoTime() - start)));
        } catch (Capture.Flood flood) {
            return Optional.empty();
        }
    }

    static Row referenceRow(Optional<Oracle> oracle, long nanos) {
        return Row.of(
                        "reference",
                        Row.Status.REFERENCE,
                        oracle.map(ran -> ran.reference.outcome().ending().text())
                                .orElse("too much output"),
                        "")
                .timed(
                        oracle.isPresent()
                                ? OptionalLong.of(oracle.get().reference.steps())
                                : OptionalLong.empty(),
                        nanos);
    }

    /** Why no run that counts differently, or not at all, can be compared with the reference's. */
    Optional<String> obstacle() {
        long ownLimit = program.limit().steps();
        if ((reference.reason() == Reason.STEP_LIMIT && reference.steps() != ownLimit)
                || (ownLimit > 0 && reference.steps() > ownLimit)) {
            return Optional.of("the program does not end within "
                    + (ownLimit > 0 ? Math.min(ownLimit, reference.steps()) : reference.steps()) + " steps");
        }
        if (ownLimit > 0 && reference.steps() == ownLimit && sample.maxSteps().isPresent()) {
            return Optional.of("the program does not end within " + ownLimit + " steps");
        }
        return program.isUnspecified(reference.reason())
                ? Optional.of("an access outside its object has no specified result")
                : Optional.empty();
    }

    /** The steps within which a run must end, if one step of the reference can take this many. */
    long allowance(long perStep) {
        double work = reference.steps()
                + 1.0
                + sample.input().length
                + reference.output().length();
        return (long) Math.min(work * perStep, (double) MOST_STEPS);
    }

    /** The processor time within which code that counts no steps must end. Compiled code is never so much slower. */
    Duration patience() {
        return LEAST_PATIENCE.plus(referenceTime.multipliedBy(20));
    }

    /** The row for a route that had to be stopped, although the reference has ended. */
    Row runaway(String route, String kind, String detail) {
        return isTooDeep() ? Row.skipped(route, REFERENCE_TOO_DEEP) : Row.of(route, Row.Status.DIFFERS, kind, detail);
    }

    /** Whether it was the reference's own limit on depth that ended its run. */
    private boolean isTooDeep() {
        return reference.reason() == Reason.STACK_OVERFLOW && reference.depth() > SHALLOW;
    }

    /** Compares a run with the reference's, unless a limit of one of the two has cut it short. */
    Row judge(String route, Observation actual, boolean isOnMachine) {
        return limitReached(actual, isOnMachine)
                .map(reason -> Row.skipped(route, reason))
                .orElseGet(() -> compare(route, actual, isOnMachine));
    }

    private Optional<String> limitReached(Observation actual, boolean isOnMachine) {
        String expected = reference.output();
        if (isOnMachine
                && TARGET_LIMITS.contains(actual.reason())
                && expected.startsWith(actual.output())
                && !(actual.reason() == reference.reason() && expected.equals(actual.output()))) {
            return Optional.of(
                    actual.reason() == Reason.STACK_OVERFLOW
                            ? "the recursion is too deep for this target"
                            : actual.reason().text());
        }
        if (isTooDeep()
                && actual.reason() != Reason.STACK_OVERFLOW
                && actual.output().startsWith(expected)) {
            return Optional.of(REFERENCE_TOO_DEEP);
        }
        if (actual.reason() == Reason.STACK_OVERFLOW
                && reference.reason() != Reason.STACK_OVERFLOW
                && reference.depth() > SHALLOW
                && expected.startsWith(actual.output())) {
            return Optional.of("the recursion, " + reference.depth() + " calls deep, is too deep for this route");
        }
        if (actual.reason() == Reason.STEP_LIMIT
                && actual.steps() >= MOST_STEPS
                && expected.startsWith(actual.output())) {
            return Optional.of("it takes more than " + MOST_STEPS + " steps on this target");
        }
        return Optional.empty();
    }

    Row compare(String route, Observation actual, boolean isOnMachine) {
        String expected = reference.output();
        // How deep endless recursion gets, and so how much it prints, is not specified.
        boolean bothOverflow = reference.machine() == null
                && reference.reason() == Reason.STACK_OVERFLOW
                && actual.reason() == Reason.STACK_OVERFLOW;
        int common = bothOverflow ? Math.min(expected.length(), actual.output().length()) : Integer.MAX_VALUE;
        Optional<String> output = Differences.inOutput(prefix(expected, common), prefix(actual.output(), common));
        String endings = Differences.pair(reference.ending(), actual.ending());
        if (output.isPresent()) {
            return Row.of(
                    route,
                    Row.Status.DIFFERS,
                    "wrong output",
                    output.get()
                            + (endsAlike(actual, isOnMachine) ? "" : "\nthe run also ends differently\n" + endings));
        }
        if (!endsAlike(actual, isOnMachine)) {
            return Row.of(route, Row.Status.DIFFERS, "wrong ending", "the run ends differently\n" + endings);
        }
        Machine ours = reference.machine();
        Machine theirs = isOnMachine ? null : actual.machine();
        return (ours == null || theirs == null ? Optional.<String>empty() : Differences.inState(ours, theirs))
                .map(difference -> Row.of(route, Row.Status.DIFFERS, "wrong state", difference))
                .orElse(Row.of(
                        route, Row.Status.AGREES, actual.outcome().ending().text(), ""));
    }

    /** A machine has one way to halt, with no exit status, and a fault with no reason of ours for what it cannot say otherwise. */
    private boolean endsAlike(Observation actual, boolean isOnMachine) {
        Ending ending = reference.outcome().ending();
        return (actual.reason() == reference.reason()
                        && (isOnMachine
                                || actual.outcome().status()
                                        == reference.outcome().status()))
                || (isOnMachine
                        && (ending == Ending.HALT
                                ? actual.reason() == Reason.HALT
                                : ending.status() != 0 && actual.reason() == Reason.RAISED));
    }

    private static String prefix(String text, int length) {
        return text.substring(0, Math.min(text.length(), length));
    }
}
