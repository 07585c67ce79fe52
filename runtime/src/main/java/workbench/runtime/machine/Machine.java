package workbench.runtime.machine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/**
 * A machine in mid-run, with its reference interpreter. All of its state is in plain arrays, one for the registers and
 * one for each segment of memory, so that compiled code can take a run over and hand it back.
 *
 * <p>An interpreter writes registers through {@link #setRegister} and reaches memory through its {@link Memory}, so that
 * an {@link AccessObserver} sees every access.
 */
public abstract class Machine {
    protected final int[] registers;
    protected final Console console;
    protected final StepCounter counter;
    private final int pcIndex;
    private final List<Memory> memories;
    private @Nullable AccessObserver observer;

    /** The run starts at the address that the program counter holds. The first memory is the main one. */
    protected Machine(int[] registers, int pcIndex, List<Memory> memories, Console console, StepCounter counter) {
        this.registers = registers;
        this.pcIndex = pcIndex;
        this.memories = List.copyOf(memories);
        this.console = console;
        this.counter = counter;
    }

    /** Executes and counts one instruction, or throws {@link Stop}. */
    public abstract void step();

    /** The registers that users can name, in the order in which they are shown. */
    public abstract List<Register> namedRegisters();

    /** The same registers under their other names, and those that are not shown. */
    public List<Register> otherRegisterNames() {
        return List.of();
    }

    /** A number as the machine's assembly text writes it, such as {@code x3000}, if that has forms of its own. */
    public OptionalLong number(String text) {
        return OptionalLong.empty();
    }

    /** The instruction that is at an address now, as text, or nothing if there is none. */
    public abstract String instruction(int address);

    /** How many words of memory that instruction takes. */
    public int instructionWords(int address) {
        return 1;
    }

    /** The parts of one of that instruction's words, from the highest digit down, on a machine that encodes its instructions. */
    public List<WordField> fields(int address, int word) {
        return List.of();
    }

    /** The bits of a register of flags, by their names. */
    public Map<String, Boolean> flags() {
        return Map.of();
    }

    /** Prints what {@code run} shows once the machine has stopped. Most machines show nothing. */
    public void report(Stop stop) {}

    /** Whether reaching an address is a proper end, with no instruction there. */
    public boolean haltsAt(int address) {
        return false;
    }

    /** The stop for a machine that may take no more steps. */
    public Stop exhausted() {
        return counter.exhausted();
    }

    /** The main memory, which labels and plain addresses name. */
    public Memory memory() {
        return memories.get(0);
    }

    /** The memory that the program counter points into, on a machine that keeps its instructions in one. */
    public Memory codeMemory() {
        return memory();
    }

    /** The addresses that a user may point the program counter at, or set a breakpoint on. */
    public List<AddressRange> codeRanges() {
        return codeMemory().ranges();
    }

    /** An address of an instruction, as messages and the debugger show it. */
    public String formatAddress(int address) {
        return codeMemory().formatAddress(address);
    }

    /** About how many times as long a step takes as one of a hand-written interpreter. Compiling pays that much sooner. */
    public int stepCost() {
        return 1;
    }

    /** The address of the instruction that a stop is put down to. A pipeline has fetched others since. */
    public int stoppedAt() {
        return pc();
    }

    public boolean countsTicks() {
        return false;
    }

    /** The machine's own reason, if it has one, why a user may not store this value at this address. */
    public Optional<String> whyNotStorable(Memory memory, int address, int value) {
        return Optional.empty();
    }

    /** A stored value as the course writes it. */
    public String format(int value) {
        return Integer.toString(value);
    }

    public String formatWord(Memory memory, int address) {
        return format(memory.peek(address));
    }

    /** Reports each later access to an observer, or with null to none. */
    public final void observe(@Nullable AccessObserver newObserver) {
        observer = newObserver;
        for (Memory memory : memories) {
            memory.observer = newObserver;
            memory.writeObserver = newObserver;
        }
    }

    protected final void setRegister(int index, int value) {
        if (observer != null) {
            observer.writeRegister(index);
        }
        registers[index] = value;
    }

    /** Sets a register of two words. */
    protected final void setWideRegister(int index, long value) {
        if (observer != null) {
            observer.writeRegister(index);
            observer.writeRegister(index + 1);
        }
        WordPair.write(registers, index, value);
    }

    /** For a machine whose instructions are not in a {@link Memory}: reports that it fetches the one at the pc. */
    protected final void reportFetch() {
        if (observer != null) {
            observer.fetch(pc(), 1);
        }
    }

    /** Interprets until the machine stops. */
    public final Stop run() {
        try {
            while (true) {
                run(Integer.MAX_VALUE);
            }
        } catch (Stop stop) {
            return stop;
        }
    }

    /** Interprets this many steps, or throws {@link Stop}. */
    public final void run(int steps) {
        for (int i = 0; i < steps; i++) {
            if (!counter.affords(1)) {
                throw exhausted();
            }
            step();
        }
    }

    public final int pc() {
        return registers[pcIndex];
    }

    public final int pcIndex() {
        return pcIndex;
    }

    public final int[] registers() {
        return registers;
    }

    public final List<Memory> memories() {
        return memories;
    }

    /** The arrays that hold the state, by the names of their regions in compiled code. */
    public final Map<String, int[]> regions() {
        Map<String, int[]> regions = new LinkedHashMap<>();
        regions.put(Resumer.REGISTERS, registers);
        for (Memory memory : memories) {
            for (Segment segment : memory.segments()) {
                regions.put(segment.name(), segment.words());
            }
        }
        return regions;
    }

    public final Console console() {
        return console;
    }

    public final StepCounter counter() {
        return counter;
    }
}
