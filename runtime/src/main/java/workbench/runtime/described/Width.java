package workbench.runtime.described;

/** How much a register, a word or an operand holds: some bits, or some decimal digits. */
public record Width(int size, boolean isDecimal, boolean isSigned) {
    public static final Width FULL = new Width(Integer.SIZE, false, true);

    /** Two or ten, to a power. */
    public static long power(boolean isDecimal, int exponent) {
        long power = isDecimal ? 1 : 1L << exponent;
        for (int i = 0; isDecimal && i < exponent; i++) {
            power *= 10;
        }
        return power;
    }

    /** How many different patterns its bits or digits have. */
    public long patterns() {
        return power(isDecimal, size);
    }

    public long least() {
        return !isSigned ? 0 : isDecimal ? 1 - patterns() : -patterns() / 2;
    }

    public long most() {
        return (isSigned && !isDecimal ? patterns() / 2 : patterns()) - 1;
    }

    /** Whether a number can be written for it, with or without a sign. */
    public boolean takes(long value) {
        return value < patterns() && value >= (isDecimal ? least() : -patterns() / 2);
    }

    /** A value as it is held. */
    public int fit(int value) {
        int spare = Integer.SIZE - size;
        return isDecimal ? (int) (value % patterns()) : isSigned ? value << spare >> spare : value << spare >>> spare;
    }

    /** The bits of a value as a number without a sign. Decimal values stay as they are. */
    public long pattern(int value) {
        return isDecimal ? value : value & (patterns() - 1);
    }

    public String unit() {
        return isDecimal ? "digit" : "bit";
    }

    public String text() {
        return size + " " + unit() + (size == 1 ? "" : "s");
    }
}
