package workbench.ide.debug;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import workbench.frontend.DebugInfo;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Wording;
import workbench.ir.Condition;
import workbench.runtime.Cause;
import workbench.runtime.Ending;
import workbench.runtime.Outcome;
import workbench.tools.CommandException;
import workbench.tools.Place;
import workbench.tools.Places;
import workbench.tools.cause.PostMortem;

/** Moves along a {@link Timeline}, either way, until something says to pause. */
public final class Debugger {
    /** Why a move has ended. Only one that has used up its steps, or was interrupted, is not finished. */
    public record Pause(Kind kind, String reason) {
        /** What has ended it. */
        public enum Kind {
            ARRIVED,
            BREAKPOINT,
            WATCHPOINT,
            OTHER,
            UNFINISHED
        }

        public static final Pause ARRIVED = new Pause(Kind.ARRIVED, "");

        public boolean isFinished() {
            return kind != Kind.UNFINISHED;
        }

        static Pause because(String reason) {
            return new Pause(Kind.OTHER, reason);
        }
    }

    /** The output is kept for taking back, so there must be an end to it. */
    private static final int MOST_OUTPUT = 4 << 20;

    private final MachineProgram program;
    private final Timeline timeline;
    private final Places places;
    private final SourceVariables variables;
    private final SortedMap<Integer, Breakpoint> breakpoints = new TreeMap<>();
    private int numbered;
    private volatile boolean interrupted;

    public Debugger(Debuggee debuggee, String input, OptionalLong maxSteps) {
        this.program = debuggee.program();
        this.timeline = new Timeline(debuggee, input, maxSteps);
        this.places = new Places(timeline.machine(), program.image().symbols());
        this.variables = new SourceVariables(timeline);
    }

    public SourceVariables variables() {
        return variables;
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
        IntStream lines = timeline.calls() instanceof SourceCalls source
                ? source.info.points().stream()
                        .filter(point -> point.kind().startsLine())
                        .mapToInt(DebugInfo.Point::line)
                : program.image().symbols().addresses().map(timeline::lineAt);
        return lines.filter(known -> known >= Math.max(line, 1)
                        && program.source().partAt(known).linesBefore()
                                == program.source().partAt(line).linesBefore())
                .boxed()
                .min(Comparator.naturalOrder())
                .map(found -> new Breakpoint.AtLine(found, program.source().place(found)));
    }

    /** A breakpoint in the function that has a name, if there is one. */
    public Optional<Breakpoint> atFunction(String name) {
        List<DebugInfo.Routine> functions =
                timeline.calls() instanceof SourceCalls source ? source.info.functions() : List.of();
        return IntStream.range(1, functions.size())
                .filter(number -> functions.get(number).name().equals(name))
                .<Breakpoint>mapToObj(number -> new Breakpoint.AtFunction(number, name))
                .findFirst();
    }

    /** Ends the move that is under way. Any thread may call this. */
    public void interrupt() {
        interrupted = true;
    }

    /** A move from where the run is now. */
    public Move moveFromHere(boolean forward, Move.Goal goal) {
        return new Move(forward, goal, timeline.frame().depth(), timeline.line());
    }

    public Pause move(Move move, long mostSteps) {
        interrupted = false;
        Watches watches = new Watches(breakpoints.values(), timeline, variables);
        for (long taken = 0; taken < mostSteps && !interrupted; taken++) {
            if (move.isForward && timeline.outputSize() > MOST_OUTPUT) {
                return Pause.because(
                        "the program has printed more than the " + (MOST_OUTPUT >> 20) + " MiB that can be kept");
            }
            Frame before = timeline.frame();
            if (!(move.isForward ? timeline.forward() : timeline.back())) {
                return Pause.because(
                        move.isForward
                                ? ""
                                : timeline.position() == 0
                                        ? "this is the start of the run"
                                        : "no earlier step is kept");
            }
            Optional<Pause> pause = watches.change()
                    .map(change -> new Pause(Pause.Kind.WATCHPOINT, change))
                    .or(() -> timeline.ending().isPresent() ? Optional.of(Pause.because("")) : hit());
            if (pause.isPresent()) {
                return pause.get();
            } else if (move.hasArrived(timeline)) {
                return move.goal == Move.Goal.RETURN ? new Pause(Pause.Kind.ARRIVED, returned(before)) : Pause.ARRIVED;
            }
        }
        return new Pause(
                Pause.Kind.UNFINISHED, interrupted ? "interrupted" : "still running after " + mostSteps + " steps");
    }

    private String returned(Frame frame) {
        return timeline.calls().name(frame) + " returned"
                + (timeline.calls() instanceof SourceCalls source
                        ? " " + source.valueAt(source.info.resultCell())
                        : "");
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

    /** The breakpoint that the run is at, if any. */
    public Optional<Pause> hit() {
        for (Breakpoint breakpoint : breakpoints.values()) {
            if (isAt(breakpoint)) {
                return Optional.of(new Pause(Pause.Kind.BREAKPOINT, breakpoint.text()));
            }
        }
        return Optional.empty();
    }

    private boolean isAt(Breakpoint breakpoint) {
        if (breakpoint instanceof Breakpoint.AtLine at) {
            return at.line() == timeline.line() && timeline.isAtStartOfLine();
        } else if (breakpoint instanceof Breakpoint.AtFunction in && timeline.calls() instanceof SourceCalls source) {
            Frame frame = timeline.frame();
            return frame.isFresh()
                    && frame.routine() == in.function()
                    && source.point(frame).kind() == DebugInfo.Kind.BODY;
        } else if (breakpoint instanceof Breakpoint.Conditional conditional) {
            return isAt(conditional.where()) && holds(conditional);
        }
        return breakpoint instanceof Breakpoint.AtAddress before
                && before.address() == timeline.machine().pc();
    }

    /** A condition whose name is not in sight does not hold. */
    private boolean holds(Breakpoint.Conditional conditional) {
        Condition condition = conditional.comparison().condition;
        Optional<SourceVariables.Value> variable = variables.find(conditional.place(), timeline.frame());
        if (variable.isPresent()) {
            return condition.holds(variable.get().number(), conditional.value());
        }
        try {
            Place place = places.find(conditional.place());
            return condition.holds(place.value(), place.truncate(conditional.value()));
        } catch (CommandException outOfSight) {
            return false;
        }
    }

    /** The place that a name stands for in a frame: a variable's cell, or else one of the machine's. */
    public Place place(String name, Frame frame) throws CommandException {
        Optional<SourceVariables.Value> variable = variables.find(name, frame);
        if (variable.isPresent()) {
            return variable.get()
                    .cell()
                    .orElseThrow(() -> CommandException.misuse(Wording.quote(name)
                            + " of this call is put aside while a deeper call of the same function runs"));
        } else if (variables.names().contains(name)) {
            throw CommandException.misuse(Wording.quote(name)
                    + " is not in sight here; `info locals` shows what is, and `up` goes to the caller");
        }
        try {
            return places.find(name);
        } catch (CommandException unknown) {
            boolean isName = variables.areKnown() && !Literals.isNumber(name);
            throw isName
                    ? CommandException.misuse("no variable is named " + Wording.quote(name) + "; "
                            + Wording.suggestion(name, variables.names(), "`info locals` and `info globals` list them"))
                    : unknown;
        }
    }

    /** Which instruction last wrote what a name stands for in a frame, in words. */
    public String lastWriter(String name, Frame frame) throws CommandException {
        Place place = place(name, frame);
        long call = variables.find(name, frame).map(SourceVariables.Value::call).orElse(SourceVariables.Value.GLOBAL);
        return timeline.lastWrite(place, writer -> call == SourceVariables.Value.GLOBAL || writer.call() == call)
                .map(write -> write.isEdit()
                        ? "you set " + place.name() + " after step " + write.step()
                        : place.name() + " was last written in step " + write.step() + " by `" + write.instruction()
                                + "` at address " + timeline.machine().formatAddress(write.pc())
                                + (timeline.lineAt(write.pc()) == 0
                                        ? ""
                                        : ", line " + program.source().place(timeline.lineAt(write.pc()))))
                .orElse("nothing has written " + place.name()
                        + (timeline.earliest() == 0 ? " yet" : " in the steps that are kept"));
    }

    public String name(Frame frame) {
        return timeline.calls().name(frame);
    }

    /** The line that a frame is at: the current one, or that of the call which it has made. */
    public int line(Frame frame) {
        return timeline.frame()
                .andCallers()
                .filter(inner -> inner.depth() == frame.depth() + 1)
                .findFirst()
                .map(timeline.calls()::lineOfCall)
                .orElse(timeline.line());
    }

    /** What has led a machine's own program to a fault or to the limit. For compiled code, the frames tell that. */
    public List<Cause> causes() throws CommandException {
        Optional<Outcome> outcome = timeline.ending().filter(PostMortem::explains);
        return outcome.isEmpty() || variables.areKnown() || timeline.isEdited()
                ? List.of()
                : new PostMortem(program, false)
                        .ofMachine(outcome.get(), timeline.input(), timeline.machine(), program.image()::boot);
    }

    /** How the run has ended, in words, or nothing. */
    public String ending() {
        return timeline.ending()
                .map(outcome -> (outcome.ending() == Ending.FAULT ? "fault: " : "") + outcome.message())
                .orElse("");
    }
}
