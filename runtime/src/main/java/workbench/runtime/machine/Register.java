package workbench.runtime.machine;

/**
 * A register by its course's name, and its place in {@link Machine#registers()}.
 *
 * @param least the least value that a user can set it to
 * @param bits how many bits it stores. With fewer than 32, a negative value is stored without its sign
 */
public record Register(String name, int index, int least, int most, int bits) {
    /** A register of 32 bits. */
    public Register(String name, int index) {
        this(name, index, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** A register that holds the numbers of a range as they are. */
    public Register(String name, int index, int least, int most) {
        this(name, index, least, most, Integer.SIZE);
    }

    /** A register of fewer than 32 bits, which can be set to a signed or an unsigned number. */
    public static Register ofBits(String name, int index, int bits) {
        return new Register(name, index, -1 << (bits - 1), (1 << bits) - 1, bits);
    }

    /** A value as this register holds it. */
    public int truncate(int value) {
        return value & (-1 >>> (Integer.SIZE - bits));
    }
}
