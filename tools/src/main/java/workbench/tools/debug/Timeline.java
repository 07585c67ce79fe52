package workbench.tools.debug;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalLong;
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
import workbench.runtime.machine.Register;
import workbench.runtime.machine.Writes;
import workbench.tools.Place;
import workbench.tools.Refusal;

/**
 * A run on the reference interpreter that can be taken back. Each step leaves a note of the values that it overwrote.
 * Going forward again just runs again, which gives the same result, since the input is kept.
 */
public final class Timeline {
    /** At some 90 bytes for each, this takes well under 256 MB. */
    public static final int MOST_STEPS_KEPT = 1_100_000;

    /**
     * How to undo a step, or a change that the user made.
     *
     * @param registers a bit for each register that was written, whose old values follow in order
     * @param lastLine the last source line that had been reached before it
     */
    private record Undo(
            boolean isEdit,
            int pc,
            int lastLine,
            long registers,
            int[] oldRegisters,
            int address,
            int oldWord,
            boolean counted,
            byte ticks,
            int input,
            int output) {
        boolean wrote(Place place) {
            Register register = place.register();
            return register == null ? address == place.address() : (registers >> register.index() & 1) != 0;
        }
    }

    /** A write: the step that made it, counting from 1, and that step's address. Or it was the user, after that step. */
    public record Write(long step, int pc, boolean isEdit) {}

    private final Image image;
    private final Tape tape = new Tape();
    private final Machine machine;
    private final Deque<Undo> history = new ArrayDeque<>();
    private long position;
    private long furthest;
    private int kept;
    private int lastLine;
    private @Nullable Outcome ending;

    public Timeline(MachineProgram program, String input, OptionalLong maxSteps) {
        image = program.image();
        tape.append(input);
        machine = image.boot(
                new Console(new Input(tape), new Output(tape)), program.limit().counter(maxSteps));
    }

    /** Takes one step, unless the run has ended. */
    public boolean forward() {
        if (ending != null) {
            return false;
        }
        Writes writes = machine.writes();
        record(false, writes, () -> {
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

    public void set(Place place, int value) throws Refusal {
        place.requireFits(value);
        Register register = place.register();
        reopen();
        record(
                true,
                register == null ? Writes.toWord(place.address()) : Writes.toRegisters(register.index()),
                () -> place.store(value));
        furthest = position;
    }

    /** Adds to the input. A run that ended for want of it can go on. */
    public void addInput(String text) {
        tape.append(text);
        if (ending != null && ending.reason() == Reason.END_OF_INPUT) {
            reopen();
        }
    }

    private void reopen() {
        if (ending != null) {
            back();
        }
    }

    private void record(boolean isEdit, Writes writes, Runnable change) {
        int[] registers = machine.registers();
        int[] before = registers.clone();
        int address = writes.address() >= 0 && writes.address() < machine.memory().length ? writes.address() : -1;
        int oldWord = address < 0 ? 0 : machine.memory()[address];
        long steps = machine.counter().steps();
        long ticks = machine.counter().ticks;
        int input = tape.position();
        int output = tape.size();

        change.run();

        // An instruction that stopped the run has written only what it has changed.
        long written = ending == null ? writes.registers() : 0;
        int[] old = new int[registers.length];
        for (int index = 0, count = 0; index < registers.length; index++) {
            written |= registers[index] != before[index] && (isEdit || index != machine.pcIndex()) ? 1L << index : 0;
            if ((written >> index & 1) != 0) {
                old[count++] = before[index];
            }
        }
        boolean wroteWord = address >= 0 && (ending == null || machine.memory()[address] != oldWord);
        int pc = before[machine.pcIndex()];
        history.add(new Undo(
                isEdit,
                pc,
                lastLine,
                written,
                Arrays.copyOf(old, Long.bitCount(written)),
                wroteWord ? address : -1,
                oldWord,
                machine.counter().steps() > steps,
                (byte) (machine.counter().ticks - ticks),
                input,
                output));
        kept += isEdit ? 0 : 1;
        lastLine = isEdit || lineAt(pc) == 0 ? lastLine : lineAt(pc);
        while (kept > MOST_STEPS_KEPT) {
            kept -= history.remove().isEdit ? 0 : 1;
        }
    }

    private Undo undo() {
        Undo undo = history.removeLast();
        int[] registers = machine.registers();
        for (int index = 0, count = 0; index < registers.length; index++) {
            if ((undo.registers >> index & 1) != 0) {
                registers[index] = undo.oldRegisters[count++];
            }
        }
        registers[machine.pcIndex()] = undo.pc;
        if (undo.address >= 0) {
            machine.memory()[undo.address] = undo.oldWord;
        }
        machine.counter().budget += undo.counted ? 1 : 0;
        machine.counter().ticks -= undo.ticks;
        tape.windBack(undo.input, undo.output);
        lastLine = undo.lastLine;
        kept -= undo.isEdit ? 0 : 1;
        return undo;
    }

    /** The last write to a place, as far back as steps are kept. */
    public Optional<Write> lastWrite(Place place) {
        long step = position;
        boolean isPc = place.register() != null && place.register().index() == machine.pcIndex();
        for (Iterator<Undo> earlier = history.descendingIterator(); earlier.hasNext(); ) {
            Undo undo = earlier.next();
            if (undo.wrote(place) || (isPc && !undo.isEdit)) {
                return Optional.of(new Write(step, undo.pc, undo.isEdit));
            }
            step -= undo.isEdit ? 0 : 1;
        }
        return Optional.empty();
    }

    /** What the last step, or the user's last change, wrote. */
    public Writes lastWrites() {
        Undo last = history.peekLast();
        return last == null ? Writes.NOTHING : new Writes(last.registers, last.address);
    }

    /** Whether the next instruction starts a source line: control comes from another, or has looped back within it. */
    public boolean isAtStartOfLine() {
        Undo last = history.peekLast();
        return line() != 0
                && (line() != lastLine || (last != null && lineAt(last.pc) == line() && machine.pc() <= last.pc));
    }

    public int line() {
        return lineAt(machine.pc());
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
        return tape.size();
    }

    public String outputFrom(int start) {
        return tape.outputFrom(start);
    }

    public String unreadInput() {
        return tape.unread();
    }
}
