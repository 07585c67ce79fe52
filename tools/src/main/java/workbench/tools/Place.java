package workbench.tools;

import java.util.Optional;
import workbench.frontend.text.Wording;
import workbench.runtime.machine.Datum;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;

/** A register or a word of a machine, under the name that a user has given it. */
public sealed interface Place {
    String name();

    int value();

    /** The value as the machine's course writes it. */
    String text();

    /** Why a user may not set it to this value, if there is a reason. */
    Optional<String> whyNotSettable(int value);

    /** A value as it would be stored here. A place of fewer than 32 bits keeps no sign. */
    int truncate(int value);

    /** Stores a value without asking whether it fits. */
    void store(int value);

    default void set(int value) throws CommandException {
        requireFits(value);
        store(value);
    }

    default void requireFits(int value) throws CommandException {
        Optional<String> reason = whyNotSettable(value);
        if (reason.isPresent()) {
            throw CommandException.misuse("cannot set " + Wording.quote(name()) + " to " + value + ": " + reason.get());
        }
    }

    /** A register. */
    record InRegister(String name, Machine machine, Register register) implements Place {
        public boolean isPc() {
            return register.index() == machine.pcIndex();
        }

        @Override
        public int value() {
            return machine.registers()[register.index()];
        }

        @Override
        public String text() {
            return machine.format(value());
        }

        /** A course that gives the program counter a name also says what it holds. Any other holds an address of code. */
        @Override
        public Optional<String> whyNotSettable(int value) {
            if (isPc() && !machine.namedRegisters().contains(register)) {
                return machine.codeRanges().stream().anyMatch(range -> range.contains(value))
                        ? Optional.empty()
                        : Optional.of("it holds " + Places.describe(machine.codeRanges(), machine::formatAddress));
            }
            return outside(register.least(), register.most(), value);
        }

        @Override
        public int truncate(int value) {
            return register.truncate(value);
        }

        @Override
        public void store(int value) {
            machine.registers()[register.index()] = truncate(value);
        }
    }

    /** A word of one of the machine's memories, or the item of another size that a label stands for. */
    record InMemory(String name, Machine machine, Memory memory, int address, Datum datum) implements Place {
        public InMemory(String name, Machine machine, Memory memory, int address) {
            this(name, machine, memory, address, Datum.wordOf(memory));
        }

        public int bits() {
            return datum.bits(memory);
        }

        /** The addresses of the words that it lies in. */
        public int[] words() {
            return datum.words(memory, address);
        }

        private boolean isWord() {
            return datum.size() == memory.stride() && !datum.isBigEndian() && memory.holds(address);
        }

        @Override
        public int value() {
            if (isWord()) {
                return memory.peek(address);
            }
            int[] contents = words();
            for (int i = 0; i < contents.length; i++) {
                contents[i] = memory.peek(contents[i]);
            }
            return datum.read(memory, address, contents);
        }

        @Override
        public String text() {
            return isWord() ? machine.formatWord(memory, address) : machine.format(value());
        }

        @Override
        public Optional<String> whyNotSettable(int value) {
            Optional<String> reason = machine.whyNotStorable(memory, address, value);
            return reason.isPresent() || bits() == Integer.SIZE
                    ? reason
                    : outside(-1 << (bits() - 1), (1 << bits()) - 1, value);
        }

        @Override
        public int truncate(int value) {
            return memory.truncate(value, bits());
        }

        @Override
        public void store(int value) {
            if (isWord()) {
                memory.poke(address, value);
            } else {
                datum.write(memory, address, value);
            }
        }
    }

    private static Optional<String> outside(int least, int most, int value) {
        return value < least || value > most ? Optional.of("it holds " + least + ".." + most) : Optional.empty();
    }
}
