package workbench.tools.cause;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import workbench.runtime.Stop;
import workbench.runtime.machine.AccessObserver;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;

/** The words that one step reads and writes. With a copy of the registers, the step can be taken back. */
final class StepLog implements AccessObserver {
    /** A word, and the value that it had when it was reached. */
    record Word(Memory memory, int address, int value) {}

    /** A word that was read, or a value that was read across several. */
    record Read(Memory memory, int address, int size) {}

    /** One instruction may print a string of any length. */
    private static final int MOST_READS = 8;

    final List<Read> read = new ArrayList<>();
    final List<Word> written = new ArrayList<>();
    final BitSet registers = new BitSet();
    private final Machine machine;
    private final int[] before;

    StepLog(Machine machine) {
        this.machine = machine;
        this.before = machine.registers().clone();
        machine.observe(this);
    }

    /** Takes one step, or throws {@link Stop}. */
    void step() {
        read.clear();
        written.clear();
        registers.clear();
        System.arraycopy(machine.registers(), 0, before, 0, before.length);
        machine.run(1);
    }

    /** Takes a step with these registers and takes it back. Returns how it stopped, if it did. */
    Optional<Stop> tryStep(int[] values) {
        System.arraycopy(values, 0, machine.registers(), 0, values.length);
        try {
            step();
            return Optional.empty();
        } catch (Stop stop) {
            return Optional.of(stop);
        } finally {
            undo();
        }
    }

    /** The registers as the last step found them. */
    int[] registersBefore() {
        return before;
    }

    void undo() {
        for (int i = written.size() - 1; i >= 0; i--) {
            written.get(i).memory.poke(written.get(i).address, written.get(i).value);
        }
        System.arraycopy(before, 0, machine.registers(), 0, before.length);
    }

    @Override
    public void read(Memory memory, int address, int size) {
        readAcross(memory, memory.wordAddress(address), memory.stride());
    }

    @Override
    public void readAcross(Memory memory, int address, int size) {
        if (read.size() < MOST_READS && memory.holds(memory.wordAddress(address))) {
            read.add(new Read(memory, address, size));
        }
    }

    @Override
    public void write(Memory memory, int address, int size) {
        int start = memory.wordAddress(address);
        if (memory.holds(start)) {
            written.add(new Word(memory, start, memory.peek(start)));
        }
    }

    @Override
    public void writeRegister(int index) {
        registers.set(index);
    }
}
