package workbench.ide.debug;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.MachineProgram;
import workbench.runtime.Console;
import workbench.runtime.Input;
import workbench.runtime.Outcome;
import workbench.runtime.Output;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.tools.CommandException;
import workbench.tools.Place;

/**
 * A run on the reference interpreter that can be taken back. It observes the machine, and keeps the values that each
 * step overwrites. To go forward again it simply runs again, which gives the same result because the input is kept.
 */
public final class Timeline {
    /** At 80 to 160 bytes for each, these take well under 256 MB. */
    public static final int MOST_STEPS_KEPT = 1_100_000;

    private static final int LONGEST_INSTRUCTION = 8;

    /**
     * How to undo a step, or a change that the user made.
     *
     * @param lastLine the last source line that had been reached before it
     * @param counted whether it added to the count of steps, which a step that faults does not
     */
    private record Undo(
            boolean isEdit,
            int pc,
            int lastLine,
            Frame frame,
            WriteLog writes,
            boolean counted,
            int ticks,
            int input,
            int output) {}

    /** A write: the step that made it, counting from 1, and that step's address and instruction. Or it was the user, after that step. */
    public record Write(long step, int pc, boolean isEdit, String instruction) {}

    private final Image image;
    private final RewindableStreams streams = new RewindableStreams();
    private final Machine machine;
    private final WriteLog.Recorder recorder;
    private final Calls calls;
    private Frame frame;
    private final Deque<Undo> history = new ArrayDeque<>();
    private long position;
    private long furthest;
    private boolean wasEdited;
    private int kept;
    private int lastLine;
    private @Nullable Outcome ending;

    public Timeline(Debuggee debuggee, String input, OptionalLong maxSteps) {
        MachineProgram program = debuggee.program();
        image = program.image();
        streams.append(input);
        machine = image.boot(
                new Console(new Input(streams), new Output(streams)),
                program.limit().counter(maxSteps));
        recorder = new WriteLog.Recorder(machine);
        machine.observe(recorder);
        calls = debuggee.info().isPresent()
                ? new SourceCalls(debuggee.info().get(), image.symbols(), machine)
                : new MachineCalls(program, machine);
        frame = calls.outermost();
    }

    /** Takes one step, unless the run has ended. */
    public boolean forward() {
        if (ending != null) {
            return false;
        }
        record(false, () -> {
            try {
                machine.run(1);
            } catch (Stop stop) {
                machine.report(stop);
                ending = image.outcome(stop, machine);
            }
            machine.console().output().flush();
        });
        furthest = Math.max(furthest, ++position);
        return true;
    }

    /** Takes back one step, with any changes that the user has made since, unless none is left. */
    public boolean back() {
        if (position == earliest()) {
            return false;
        }
        while (undo().isEdit) {
            furthest = position;
        }
        position--;
        ending = null;
        return true;
    }

    public void set(Place place, long value) throws CommandException {
        place.requireFits(value);
        reopen();
        recorder.write(place);
        wasEdited = true;
        record(true, () -> place.store(value));
        furthest = position;
    }

    /** Adds to the input. A run that ended for want of it can go on. */
    public void addInput(String text) {
        streams.append(text);
        if (ending != null && ending.reason() == Reason.END_OF_INPUT) {
            reopen();
        }
    }

    /** Forgets input that was read before a step back, so that other input can take its place. */
    public void dropInputTakenBack() {
        streams.dropTakenBack();
    }

    private void reopen() {
        if (ending != null) {
            back();
        }
    }

    private void record(boolean isEdit, Runnable change) {
        int pc = machine.pc();
        long steps = machine.counter().steps();
        long ticks = machine.counter().ticks;
        int input = streams.position();
        int output = streams.size();
        change.run();
        WriteLog writes = recorder.finish();
        history.add(new Undo(
                isEdit,
                pc,
                lastLine,
                frame,
                writes,
                machine.counter().steps() > steps,
                (int) (machine.counter().ticks - ticks),
                input,
                output));
        frame = isEdit || ending != null ? frame : calls.after(frame, pc, writes, position + 1);
        kept += isEdit ? 0 : 1;
        lastLine = isEdit || lineAt(pc) == 0 ? lastLine : lineAt(pc);
        while (kept > MOST_STEPS_KEPT) {
            kept -= history.remove().isEdit ? 0 : 1;
        }
    }

    private Undo undo() {
        Undo undo = history.removeLast();
        undo.writes.undo(machine);
        machine.registers()[machine.pcIndex()] = undo.pc;
        machine.counter().budget += undo.counted ? 1 : 0;
        machine.counter().ticks -= undo.ticks;
        streams.windBack(undo.input, undo.output);
        lastLine = undo.lastLine;
        frame = undo.frame;
        kept -= undo.isEdit ? 0 : 1;
        return undo;
    }

    /** The last write to a place that was made in one of some frames, as far back as steps are kept. */
    public Optional<Write> lastWrite(Place place, Predicate<Frame> counts) {
        long step = position;
        boolean isPc = place instanceof Place.InRegister register && register.isPc();
        for (Iterator<Undo> earlier = history.descendingIterator(); earlier.hasNext(); ) {
            Undo undo = earlier.next();
            if ((undo.writes.contains(place) || (isPc && !undo.isEdit)) && (undo.isEdit || counts.test(undo.frame))) {
                return Optional.of(new Write(step, undo.pc, undo.isEdit, instructionOf(undo)));
            }
            step -= undo.isEdit ? 0 : 1;
        }
        return Optional.empty();
    }

    /** The instruction as it was when it ran. The words may have changed since, so they are put back for a moment. */
    @SuppressWarnings("ReferenceEquality") // Two steps may be alike in all their fields.
    private String instructionOf(Undo step) {
        Memory code = machine.codeMemory();
        Map<Integer, Integer> now = new HashMap<>();
        for (int address = step.pc; now.size() < LONGEST_INSTRUCTION && code.holds(address); address += code.stride()) {
            now.put(address, code.peek(address));
        }
        Iterator<Undo> earlier = history.descendingIterator();
        Undo undo;
        do {
            undo = earlier.next();
            undo.writes.undoWords(machine, code, now.keySet());
        } while (undo != step);
        String text = machine.instruction(step.pc);
        now.forEach(code::poke);
        return text;
    }

    /** Whether the user has ever changed a place, so that running the program again might not give this run. */
    public boolean isEdited() {
        return wasEdited;
    }

    /** What the last step, or the user's last change, wrote. */
    public WriteLog lastWrites() {
        Undo last = history.peekLast();
        return last == null ? WriteLog.EMPTY : last.writes;
    }

    /** Whether the next instruction starts a source line: control comes from another, or has looped back within it. */
    public boolean isAtStartOfLine() {
        if (calls instanceof SourceCalls source) {
            return frame.isFresh() && source.point(frame).kind().startsLine();
        }
        Undo last = history.peekLast();
        return line() != 0
                && (line() != lastLine
                        || (last != null
                                && lineAt(last.pc) == line()
                                && Integer.compareUnsigned(machine.pc(), last.pc) <= 0));
    }

    /** The line of the next instruction. In compiled code, a routine of the compiler's belongs to the line that called it. */
    public int line() {
        int line = lineAt(machine.pc());
        if (calls instanceof SourceCalls source) {
            return frame.isFresh() ? source.point(frame).line() : line == 0 ? lastLine : line;
        }
        return line;
    }

    /** The last line that ran, which is all that a run outside its program has. */
    public int lastLine() {
        return lastLine;
    }

    /** The innermost call. */
    public Frame frame() {
        return frame;
    }

    Calls calls() {
        return calls;
    }

    public int lineAt(int address) {
        return image.symbols().line(address);
    }

    public Machine machine() {
        return machine;
    }

    /** How many steps have been taken or tried. */
    public long position() {
        return position;
    }

    public long earliest() {
        return position - kept;
    }

    public long furthest() {
        return furthest;
    }

    public Optional<Outcome> ending() {
        return Optional.ofNullable(ending);
    }

    public int outputSize() {
        return streams.size();
    }

    public String outputFrom(int start) {
        return streams.outputFrom(start);
    }

    /** All that the run has been given to read. */
    String input() {
        return streams.all();
    }

    public String unreadInput() {
        return streams.unread();
    }
}
