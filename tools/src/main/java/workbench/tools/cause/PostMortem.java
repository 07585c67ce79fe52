package workbench.tools.cause;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbench.frontend.Program;
import workbench.frontend.StructuredProgram;
import workbench.frontend.machine.LoadedCode;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.runtime.Cause;
import workbench.runtime.Console;
import workbench.runtime.Ending;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.translate.Flow;

/**
 * Finds the causes of a run that has faulted, left its program or reached its limit. It repeats the run on the reference
 * interpreter with the same input, so a run that ends well pays nothing.
 *
 * @param isChecked whether the run had {@code --check}, which lifts the limit on the time for this
 */
public record PostMortem(Program program, boolean isChecked) {
    /** Makes the machine as the run began with it. */
    public interface Start {
        Machine boot(Console console, StepCounter counter) throws CommandException;
    }

    /** A longer run is not repeated to find its loop. It goes on from its end for this many steps instead. */
    private static final long MOST_STEPS_FOR_A_LOOP = 2_000_000;

    /** The process has only a moment left then. */
    private static final long MOST_STEPS_AFTER_CTRL_C = 100_000;

    /** No interpreter gets further than this in the time that there is. */
    private static final long MOST_STEPS = 200_000_000;

    public static boolean explains(Outcome outcome) {
        return switch (outcome.ending()) {
            case FAULT, STEP_LIMIT, INTERRUPTED -> true;
            default -> outcome.reason() == Reason.LEFT_PROGRAM || outcome.reason() == Reason.QUOTA_USED;
        };
    }

    public List<Cause> ofFunctions(Outcome outcome, String input, StepCounter ended) {
        if (outcome.reason() == Reason.INTERRUPTED) {
            return List.of();
        }
        long limit = outcome.reason() == Reason.STEP_LIMIT ? ended.steps() : StepCounter.NO_LIMIT;
        return ((StructuredProgram) program).causes(outcome, Console.unseen(input), new StepCounter(limit), isChecked);
    }

    public List<Cause> ofMachine(Outcome outcome, String input, Machine ended, Start start) throws CommandException {
        LoadedCode code = new LoadedCode((MachineProgram) program);
        long steps = ended.counter().steps();
        if (outcome.ending() != Ending.FAULT && outcome.reason() != Reason.LEFT_PROGRAM) {
            long most = outcome.reason() == Reason.INTERRUPTED ? MOST_STEPS_AFTER_CTRL_C : MOST_STEPS_FOR_A_LOOP;
            long window = Math.max(Math.min(steps, most / ended.stepCost()), 1);
            Machine machine = start.boot(Console.unseen(steps > window ? "" : input), new StepCounter(window));
            if (steps > window) {
                copy(ended, machine);
            }
            Replay replay = new Replay(code, machine);
            Stop stop = replay.run(steps > window ? 0 : window / 2, true);
            List<Cause> causes = new ArrayList<>();
            if (steps <= window) {
                causes.addAll(new FaultCauses(replay).of(stop));
            } else {
                long searched = outcome.reason() == Reason.INTERRUPTED ? window : steps;
                overwrittenHalt(code, input, ended, start, searched).ifPresent(causes::add);
            }
            runningLoop(replay).ifPresent(causes::add);
            return causes;
        }
        if (!isChecked && steps > MOST_STEPS / ended.stepCost()) {
            return List.of(overwrittenHalt(code, input, ended, start, steps).orElse(Cause.TOO_LONG));
        }
        Replay replay = new Replay(code, start.boot(Console.unseen(input), new StepCounter(steps + 1)));
        Stop stop = replay.run(Long.MAX_VALUE, !isChecked);
        if (stop.reason() == Reason.INTERRUPTED) {
            return List.of(new FaultCauses(replay).overwrittenHalt().orElse(Cause.TOO_LONG));
        }
        return stop.reason() == outcome.reason() ? new FaultCauses(replay).of(stop) : List.of();
    }

    /** Searches the first steps of a run that is too long to repeat. It may be so long only because it missed its halt. */
    private Optional<Cause> overwrittenHalt(LoadedCode code, String input, Machine ended, Start start, long steps)
            throws CommandException {
        if (!Overwrites.hasChangedHalt(code, ended)) {
            return Optional.empty();
        }
        Replay replay = new Replay(code, start.boot(Console.unseen(input), new StepCounter(steps)));
        return replay.runToOverwrittenHalt(!isChecked).reason() == Reason.INTERRUPTED
                ? Optional.of(Cause.TOO_LONG)
                : new FaultCauses(replay).overwrittenHalt();
    }

    private static void copy(Machine from, Machine to) {
        Map<String, int[]> regions = to.regions();
        from.regions()
                .forEach((name, words) ->
                        System.arraycopy(words, 0, requireNonNull(regions.get(name)), 0, words.length));
    }

    /** The widest loop that was still going round. Those inside it have kept ending. A call or a return counts if nothing else does. */
    private Optional<Cause> runningLoop(Replay replay) {
        LoadedCode code = replay.code;
        return replay.jumpsBack.entrySet().stream()
                .filter(jump -> jump.getValue() > 1)
                .map(Map.Entry::getKey)
                .max(Comparator.comparing(
                                (Replay.Move jump) -> code.flow(jump.from()).linkage() == Flow.Linkage.NONE)
                        .thenComparingInt(jump -> jump.from() - jump.to()))
                .map(jump -> new Cause(
                        code.line(jump.from()),
                        "the loop that was running: " + Wording.quote(replay.machine.instruction(jump.from()))
                                + " kept going back to "
                                + (jump.from() == jump.to()
                                        ? "itself"
                                        : code.line(jump.to()) == code.line(jump.from()) || code.line(jump.to()) == 0
                                                ? "address " + replay.machine.formatAddress(jump.to())
                                                : "line " + program.source().place(code.line(jump.to())))));
    }

    /** One line for each cause, to follow the notice of the run's end. */
    public static String text(List<Cause> causes, Source source) {
        StringBuilder text = new StringBuilder();
        for (Cause cause : causes) {
            text.append("  = ")
                    .append(
                            cause.line() == 0
                                    ? ""
                                    : source.fileAt(cause.line()) + ":" + source.lineInFile(cause.line()) + ": ")
                    .append(Wording.harmless(cause.text()))
                    .append('\n');
        }
        return text.toString();
    }
}
