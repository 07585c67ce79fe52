package workbench.tools;

import java.util.Arrays;
import java.util.Optional;
import workbench.frontend.text.Wording;
import workbench.runtime.machine.Datum;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;

/** A register or a word of a machine, under the name that a user has given it. */
public sealed interface Place {
    String name();

    long value();

    Machine machine();

    /** How many bits it stores. */
    int bits();

    default boolean isWide() {
        return bits() > Integer.SIZE;
    }

    /** The value as the machine's course writes it. */
    default String text() {
        return format(value());
    }

    /** The same for another value that it can hold. */
    default String format(long value) {
        return isWide() ? Long.toString(value) : machine().format((int) value);
    }

    /** Whether the course writes its value as a number, and not as something else, such as {@code ?}. */
    default boolean showsNumber() {
        return text().equals(Long.toString(value()));
    }

    /** Why a user may not set it to this value, if there is a reason. */
    Optional<String> whyNotSettable(long value);

    /** A value as it would be stored here. A place of fewer than 32 bits keeps no sign. */
    long truncate(long value);

    /** Stores a value without asking whether it fits. */
    void store(long value);

    default void set(long value) throws CommandException {
        requireFits(value);
        store(value);
    }

    default void requireFits(long value) throws CommandException {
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

        /** Whether it holds the address of a word of a memory. */
        public boolean pointsInto(Memory memory) {
            return (!isWide() || value() >>> Integer.SIZE == 0) && memory.holds((int) value());
        }

        @Override
        public long value() {
            return register.read(machine.registers());
        }

        @Override
        public int bits() {
            return register.bits();
        }

        /** A course that gives the program counter a name also says what it holds. Any other holds an address of code. */
        @Override
        public Optional<String> whyNotSettable(long value) {
            if (isPc() && !machine.namedRegisters().contains(register)) {
                return machine.codeRanges().stream().anyMatch(range -> range.contains((int) value))
                        ? Optional.empty()
                        : Optional.of("it holds " + Places.describe(machine.codeRanges(), machine::formatAddress));
            }
            return outside(register.least(), register.most(), value);
        }

        @Override
        public long truncate(long value) {
            return register.truncate(value);
        }

        @Override
        public void store(long value) {
            register.write(machine.registers(), value);
        }
    }

    /** A word of one of the machine's memories, or the item of another size that a label stands for. */
    record InMemory(String name, Machine machine, Memory memory, int address, Datum datum) implements Place {
        public InMemory(String name, Machine machine, Memory memory, int address) {
            this(name, machine, memory, address, Datum.wordOf(memory));
        }

        @Override
        public int bits() {
            return datum.bits(memory);
        }

        /** The addresses of the words that it lies in. */
        public int[] words() {
            return datum.words(memory, address);
        }

        /** Whether it lies in the word at an address of a memory, in whole or in part. */
        public boolean liesIn(Memory other, int word) {
            return memory.equals(other) && Arrays.stream(words()).anyMatch(own -> own == word);
        }

        private boolean isWord() {
            return datum.size() == memory.stride() && !datum.isBigEndian() && memory.holds(address);
        }

        @Override
        public long value() {
            return isWord() ? memory.peek(address) : datum.read(memory, address);
        }

        @Override
        public String text() {
            return isWord() ? machine.formatWord(memory, address) : format(value());
        }

        @Override
        public Optional<String> whyNotSettable(long value) {
            Optional<String> reason =
                    isWide() ? Optional.empty() : machine.whyNotStorable(memory, address, (int) value);
            return reason.isPresent() || bits() % Integer.SIZE == 0
                    ? reason
                    : outside(-1L << (bits() - 1), (1L << bits()) - 1, value);
        }

        @Override
        public long truncate(long value) {
            return memory.truncate(value, bits());
        }

        @Override
        public void store(long value) {
            if (isWord()) {
                memory.poke(address, (int) value);
            } else {
                datum.write(memory, address, value);
            }
        }
    }

    private static Optional<String> outside(long least, long most, long value) {
        return value < least || value > most ? Optional.of("it holds " + least + ".." + most) : Optional.empty();
    }
}
