package workbench.runtime.machine;

/**
 * Is told of each access that a reference interpreter makes, just before it happens. A size counts addresses, so it is
 * in bytes for a byte-addressed memory. An access that faults is not reported.
 */
public interface AccessObserver {
    /** An instruction, or one of its further words, is fetched. */
    default void fetch(int address, int size) {}

    default void read(Memory memory, int address, int size) {}

    default void write(Memory memory, int address, int size) {}

    /** Some bytes that lie in several words are read as one value. By default, that is a read in each word. */
    default void readAcross(Memory memory, int address, int size) {
        for (int done = 0; done < size; done += inWord(memory, address + done, size - done)) {
            read(memory, address + done, inWord(memory, address + done, size - done));
        }
    }

    /** The same for a write. */
    default void writeAcross(Memory memory, int address, int size) {
        for (int done = 0; done < size; done += inWord(memory, address + done, size - done)) {
            write(memory, address + done, inWord(memory, address + done, size - done));
        }
    }

    private static int inWord(Memory memory, int address, int size) {
        return Math.min(size, memory.wordAddress(address) + memory.stride() - address);
    }

    /** A word of {@link Machine#registers()} is written, perhaps with the value that it has. The program counter's moves are not reported. */
    default void writeRegister(int index) {}
}
