package workbench.ide.debug;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Set;
import workbench.runtime.machine.AccessObserver;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;
import workbench.tools.Place;

/** The places that one step has written, each with the value that it had before. */
public final class WriteLog {
    static final WriteLog EMPTY = new WriteLog(new int[0]);

    /** An entry is a memory's number or {@link #REGISTERS}, then an address or an index, then the old value. */
    private static final int ENTRY_SIZE = 3;

    private static final int REGISTERS = -1;

    /** A million logs are kept, so each is one small array. */
    private final int[] entries;

    private WriteLog(int[] entries) {
        this.entries = entries;
    }

    /** Puts the old values back. The latest write is undone first, since a step may write a place twice. */
    void undo(Machine machine) {
        for (int at = entries.length - ENTRY_SIZE; at >= 0; at -= ENTRY_SIZE) {
            if (entries[at] == REGISTERS) {
                machine.registers()[entries[at + 1]] = entries[at + 2];
            } else {
                machine.memories().get(entries[at]).poke(entries[at + 1], entries[at + 2]);
            }
        }
    }

    /** The same for only some words of one memory. */
    void undoWords(Machine machine, Memory memory, Set<Integer> addresses) {
        for (int at = entries.length - ENTRY_SIZE; at >= 0; at -= ENTRY_SIZE) {
            if (entries[at] != REGISTERS
                    && machine.memories().get(entries[at]).equals(memory)
                    && addresses.contains(entries[at + 1])) {
                memory.poke(entries[at + 1], entries[at + 2]);
            }
        }
    }

    public boolean contains(Place place) {
        if (place instanceof Place.InMemory word) {
            int memory = word.machine().memories().indexOf(word.memory());
            for (int address : word.words()) {
                if (contains(memory, address)) {
                    return true;
                }
            }
            return false;
        }
        return contains(REGISTERS, ((Place.InRegister) place).register().index());
    }

    private boolean contains(int space, int address) {
        for (int at = 0; at < entries.length; at += ENTRY_SIZE) {
            if (entries[at] == space && entries[at + 1] == address) {
                return true;
            }
        }
        return false;
    }

    /** The address of a word of the main memory that was written, if any was. */
    public OptionalInt addressInMainMemory() {
        for (int at = 0; at < entries.length; at += ENTRY_SIZE) {
            if (entries[at] == 0) {
                return OptionalInt.of(entries[at + 1]);
            }
        }
        return OptionalInt.empty();
    }

    /** Observes a machine, and collects one log after another. */
    static final class Recorder implements AccessObserver {
        private final Machine machine;
        private int[] entries = new int[8 * ENTRY_SIZE];
        private int size;

        Recorder(Machine machine) {
            this.machine = machine;
        }

        @Override
        public void writeRegister(int index) {
            add(REGISTERS, index, machine.registers()[index]);
        }

        /** A device has no word to keep. */
        @Override
        public void write(Memory memory, int address, int accessSize) {
            int word = memory.wordAddress(address);
            if (memory.holds(word)) {
                add(machine.memories().indexOf(memory), word, memory.peek(word));
            }
        }

        /** Notes a write that the user is about to make. */
        void write(Place place) {
            if (place instanceof Place.InMemory word) {
                for (int address : word.words()) {
                    write(word.memory(), address, word.memory().stride());
                }
            } else {
                Register register = ((Place.InRegister) place).register();
                for (int index = register.index(); register.liesIn(index); index++) {
                    writeRegister(index);
                }
            }
        }

        /** The writes since the last call. */
        WriteLog finish() {
            WriteLog log = size == 0 ? EMPTY : new WriteLog(Arrays.copyOf(entries, size));
            size = 0;
            return log;
        }

        private void add(int space, int address, int oldValue) {
            if (size == entries.length) {
                entries = Arrays.copyOf(entries, 2 * size);
            }
            entries[size++] = space;
            entries[size++] = address;
            entries[size++] = oldValue;
        }
    }
}
