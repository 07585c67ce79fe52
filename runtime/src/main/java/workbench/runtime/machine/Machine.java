package workbench.runtime.machine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/**
 * A machine in mid-run, with its reference interpreter. The state lives in two plain arrays, so that compiled code can
 * take a run over and hand it back.
 */
public abstract class Machine {
    protected final int[] registers;
    protected final int[] memory;
    protected final Console console;
    protected final StepCounter counter;
    private final int pcIndex;

    protected Machine(int[] registers, int pcIndex, int[] memory, Console console, StepCounter counter) {
        this.registers = registers;
        this.pcIndex = pcIndex;
        this.memory = memory;
        this.console = console;
        this.counter = counter;
    }

    /** Executes and counts one instruction, or throws {@link Stop}. */
    public abstract void step();

    /** The registers that users can name, in the order in which they are shown. */
    public abstract List<Register> namedRegisters();

    /** The instruction that is at an address now, as text, or nothing if there is none. */
    public abstract String instruction(int address);

    /** What the next step will write. Any register that it changes besides need not be named. */
    public abstract Writes writes();

    /** The bits of a register of flags, by their names. */
    public Map<String, Boolean> flags() {
        return Map.of();
    }

    /** Prints what {@code run} shows once the machine has stopped. Most machines show nothing. */
    public void report(Stop stop) {}

    /** The stop for a machine that may take no more steps. */
    public Stop exhausted() {
        return counter.exhausted();
    }

    /** The highest address that a user may point the program counter at. */
    public int lastAddress() {
        return memory.length - 1;
    }

    public boolean countsTicks() {
        return false;
    }

    /** Why a user may not store this value at this address, if so. */
    public Optional<String> refusal(int address, int value) {
        return Optional.empty();
    }

    /** A stored value as the course writes it. */
    public String format(int value) {
        return Integer.toString(value);
    }

    public String formatWord(int address) {
        return format(memory[address]);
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

    public final int[] memory() {
        return memory;
    }

    public final Console console() {
        return console;
    }

    public final StepCounter counter() {
        return counter;
    }
}
