package workbench.runtime.machine;

/**
 * A register by its course's name, and its place in {@link Machine#registers()}.
 *
 * @param least the least value that a user can set it to
 * @param bits how many bits it stores
 * @param isSigned whether those bits stand for a signed number
 */
public record Register(String name, int index, int least, int most, int bits, boolean isSigned) {
    /** A register of 32 bits. */
    public Register(String name, int index) {
        this(name, index, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** A register that holds the numbers of a range as they are. */
    public Register(String name, int index, int least, int most) {
        this(name, index, least, most, Integer.SIZE, true);
    }

    /** A register that can be set to a signed or an unsigned number. */
    public static Register ofBits(String name, int index, int bits, boolean isSigned) {
        return bits == Integer.SIZE
                ? new Register(name, index)
                : new Register(name, index, -1 << (bits - 1), (1 << bits) - 1, bits, isSigned);
    }

    /** A value as this register holds it. */
    public int truncate(int value) {
        int spare = Integer.SIZE - bits;
        return isSigned ? value << spare >> spare : value << spare >>> spare;
    }
}
