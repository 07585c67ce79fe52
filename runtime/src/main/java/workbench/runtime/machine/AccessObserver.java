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

    /** A register is written, perhaps with the value that it has. The program counter's moves are not reported. */
    default void writeRegister(int index) {}
}
