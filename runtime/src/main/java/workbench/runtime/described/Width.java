package workbench.runtime.described;

/** How much a register, a word or an operand holds: some bits, or some decimal digits. */
public record Width(int size, boolean isDecimal, boolean isSigned) {
    public static final Width FULL = new Width(Integer.SIZE, false, true);
    public static final Width WIDE = new Width(Long.SIZE, false, true);

    /** Two or ten, to a power. */
    public static long power(boolean isDecimal, int exponent) {
        long power = isDecimal ? 1 : 1L << exponent;
        for (int i = 0; isDecimal && i < exponent; i++) {
            power *= 10;
        }
        return power;
    }

    /** How many different patterns its bits or digits have, or the greatest {@code long} if there are more. */
    public long patterns() {
        return size >= Long.SIZE - 1 ? Long.MAX_VALUE : power(isDecimal, size);
    }

    public long least() {
        return isSigned ? leastWritten() : 0;
    }

    public long most() {
        return isSigned && !isDecimal ? ~leastWritten() : mostWritten();
    }

    /** The least number that can be written for it, with or without a sign. */
    public long leastWritten() {
        return !isDecimal ? -1L << (size - 1) : isSigned ? 1 - patterns() : 0;
    }

    /** The greatest such number. One from 2^63 on is held as the negative {@code long} that has its bits. */
    public long mostWritten() {
        return size >= Long.SIZE - 1 ? Long.MAX_VALUE : patterns() - 1;
    }

    /** Whether a number can be written for it, with or without a sign. */
    public boolean takes(long value) {
        return value >= leastWritten() && value <= mostWritten();
    }

    /** Whether it takes more than an {@code int}. */
    public boolean isWide() {
        return size > Integer.SIZE;
    }

    /** A value as it is held, for a width that is not {@link #isWide wide}. */
    public int fit(int value) {
        int spare = Integer.SIZE - size;
        return isDecimal ? (int) (value % patterns()) : isSigned ? value << spare >> spare : value << spare >>> spare;
    }

    /** A value as it is held, for any width. */
    public long fitLong(long value) {
        int spare = Long.SIZE - size;
        return isDecimal ? value % patterns() : isSigned ? value << spare >> spare : value << spare >>> spare;
    }

    /** The bits of a value, with zeros in front. Decimal values stay as they are. */
    public long pattern(long value) {
        return isDecimal ? value : value & (-1L >>> (Long.SIZE - size));
    }

    public String unit() {
        return isDecimal ? "digit" : "bit";
    }

    public String text() {
        return size + " " + unit() + (size == 1 ? "" : "s");
    }
}
