package workbench.runtime.machine;

/**
 * What an instruction is about to write, even if that changes nothing. A debugger keeps those places' old values.
 *
 * @param registers a bit for each register, by its index
 * @param address a word of memory, or any number outside it
 */
public record Writes(long registers, int address) {
    public static final Writes NOTHING = new Writes(0, -1);

    public static Writes toRegisters(int... indexes) {
        long registers = 0;
        for (int index : indexes) {
            registers |= 1L << index;
        }
        return new Writes(registers, -1);
    }

    public static Writes toWord(int address) {
        return new Writes(0, address);
    }
}
