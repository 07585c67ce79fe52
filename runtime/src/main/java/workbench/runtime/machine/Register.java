package workbench.runtime.machine;

/**
 * A register by its course's name, and its place in {@link Machine#registers()}. One of over 32 bits is a {@link WordPair}.
 *
 * @param least the least value that a user can set it to
 * @param bits how many bits it stores
 * @param isSigned whether those bits stand for a signed number
 */
public record Register(String name, int index, long least, long most, int bits, boolean isSigned) {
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
                : new Register(name, index, -1L << (bits - 1), -1L >>> Math.max(Long.SIZE - bits, 1), bits, isSigned);
    }

    public boolean isWide() {
        return bits > Integer.SIZE;
    }

    /** Whether this word of the registers is one of its own. */
    public boolean liesIn(int word) {
        return word == index || (isWide() && word == index + 1);
    }

    /** Its value, in a machine's registers or in a copy of them. */
    public long read(int[] registers) {
        return isWide() ? WordPair.read(registers, index) : registers[index];
    }

    public void write(int[] registers, long value) {
        if (isWide()) {
            WordPair.write(registers, index, truncate(value));
        } else {
            registers[index] = (int) truncate(value);
        }
    }

    /** A value as this register holds it. */
    public long truncate(long value) {
        int spare = Long.SIZE - bits;
        return isSigned ? value << spare >> spare : value << spare >>> spare;
    }
}
