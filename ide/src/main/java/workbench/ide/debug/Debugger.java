package workbench.ide.debug;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import workbench.frontend.machine.MachineProgram;
import workbench.runtime.Ending;
import workbench.tools.Place;
import workbench.tools.Places;

/** Moves along a {@link Timeline}, either way, until something says to pause. */
public final class Debugger {
    /** How far a move goes if nothing stops it sooner. */
    public enum StepSize {
        INSTRUCTION,
        LINE,
        ALL
    }

    /** Why a move has ended. Only one that has used up its steps, or was interrupted, is not finished. */
    public record Pause(boolean isFinished, boolean isPlain, String reason) {
        static final Pause ARRIVED = new Pause(true, true, "");

        static Pause because(String reason) {
            return new Pause(true, false, reason);
        }
    }

    /** The output is kept for taking back, so there must be an end to it. */
    private static final int MOST_OUTPUT = 4 << 20;

    private final MachineProgram program;
    private final Timeline timeline;
    private final Places places;
    private final SortedMap<Integer, Breakpoint> breakpoints = new TreeMap<>();
    private int numbered;
    private volatile boolean interrupted;

    public Debugger(MachineProgram program, String input, OptionalLong maxSteps) {
        this.program = program;
        this.timeline = new Timeline(program, input, maxSteps);
        this.places = new Places(timeline.machine(), program.image().symbols());
    }

    public MachineProgram program() {
        return program;
    }

    public Timeline timeline() {
        return timeline;
    }

    public Places places() {
        return places;
    }

    /** The breakpoints by their numbers. Removing one from the map deletes it. */
    public SortedMap<Integer, Breakpoint> breakpoints() {
        return breakpoints;
    }

    public int add(Breakpoint breakpoint) {
        breakpoints.put(++numbered, breakpoint);
        return numbered;
    }

    /** A breakpoint on a line, or on the next in its file that has code. */
    public Optional<Breakpoint> atLine(int line) {
        return program.image()
                .symbols()
                .addresses()
                .map(timeline::lineAt)
                .filter(known -> known >= Math.max(line, 1)
                        && program.source().partAt(known).linesBefore()
                                == program.source().partAt(line).linesBefore())
                .boxed()
                .min(Comparator.naturalOrder())
                .map(found -> new Breakpoint.AtLine(found, program.source().place(found)));
    }

    /** Ends the move that is under way. Any thread may call this. */
    public void interrupt() {
        interrupted = true;
    }

    public Pause move(boolean forward, StepSize stepSize, long mostSteps) {
        interrupted = false;
        List<Place> watched = breakpoints.values().stream()
                .filter(Breakpoint.Watch.class::isInstance)
                .map(watch -> ((Breakpoint.Watch) watch).place())
                .toList();
        List<String> before = watched.stream().map(Place::text).toList();
        int[] values = watched.stream().mapToInt(Place::value).toArray();
        for (long taken = 0; taken < mostSteps && !interrupted; taken++) {
            if (forward && timeline.outputSize() > MOST_OUTPUT) {
                return Pause.because(
                        "the program has printed more than the " + (MOST_OUTPUT >> 20) + " MiB that can be kept");
            }
            if (!(forward ? timeline.forward() : timeline.back())) {
                return Pause.because(
                        forward
                                ? ""
                                : timeline.position() == 0
                                        ? "this is the start of the run"
                                        : "no earlier step is kept");
            }
            for (int i = 0; i < values.length; i++) {
                if (watched.get(i).value() != values[i]) {
                    return Pause.because(watched.get(i).name() + " changes from " + before.get(i) + " to "
                            + watched.get(i).text());
                }
            }
            Optional<Pause> pause = timeline.ending().isPresent() ? Optional.of(Pause.because("")) : hit();
            if (pause.isPresent()
                    || stepSize == StepSize.INSTRUCTION
                    || (stepSize == StepSize.LINE && timeline.isAtStartOfLine())) {
                return pause.orElse(Pause.ARRIVED);
            }
        }
        return new Pause(false, false, interrupted ? "interrupted" : "still running after " + mostSteps + " steps");
    }

    /** Goes to a position, past any breakpoint. */
    public void goTo(long position) {
        boolean moved = true;
        while (moved && timeline.position() != position) {
            moved = position < timeline.position()
                    ? timeline.back()
                    : timeline.outputSize() <= MOST_OUTPUT && timeline.forward();
        }
    }

    private Optional<Pause> hit() {
        for (Breakpoint breakpoint : breakpoints.values()) {
            if ((breakpoint instanceof Breakpoint.AtLine at
                            && at.line() == timeline.line()
                            && timeline.isAtStartOfLine())
                    || (breakpoint instanceof Breakpoint.AtAddress before
                            && before.address() == timeline.machine().pc())) {
                return Optional.of(Pause.because(breakpoint.text()));
            }
        }
        return Optional.empty();
    }

    /** Which instruction last wrote a place, in words. */
    public String lastWriter(Place place) {
        return timeline.lastWrite(place)
                .map(write -> write.isEdit()
                        ? "you set " + place.name() + " after step " + write.step()
                        : place.name() + " was last written in step " + write.step() + " by `"
                                + timeline.machine().instruction(write.pc()) + "` at address "
                                + timeline.machine().formatAddress(write.pc())
                                + (timeline.lineAt(write.pc()) == 0
                                        ? ""
                                        : ", line " + program.source().place(timeline.lineAt(write.pc()))))
                .orElse("nothing has written " + place.name()
                        + (timeline.earliest() == 0 ? " yet" : " in the steps that are kept"));
    }

    /** How the run has ended, in words, or nothing. */
    public String ending() {
        return timeline.ending()
                .map(outcome -> (outcome.ending() == Ending.FAULT ? "fault: " : "") + outcome.message())
                .orElse("");
    }
}
