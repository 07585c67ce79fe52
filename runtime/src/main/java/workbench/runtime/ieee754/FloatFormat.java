package workbench.runtime.ieee754;

/** A binary format. A single is the low half of a {@code long}, whose high half is ignored, and is 0 in a result. */
public enum FloatFormat {
    SINGLE(8, 23),
    DOUBLE(11, 52);

    final int fractionBits;

    /** The exponent of the least normal number. */
    final int leastExponent;

    final int greatestExponent;

    private final long signBit;
    private final long infinity;

    FloatFormat(int exponentBits, int fractionBits) {
        this.fractionBits = fractionBits;
        this.greatestExponent = (1 << (exponentBits - 1)) - 1;
        this.leastExponent = 1 - greatestExponent;
        this.signBit = 1L << (exponentBits + fractionBits);
        this.infinity = ((1L << exponentBits) - 1) << fractionBits;
    }

    public int bits() {
        return this == SINGLE ? Float.SIZE : Double.SIZE;
    }

    /** The format that this one is converted from. */
    public FloatFormat other() {
        return this == SINGLE ? DOUBLE : SINGLE;
    }

    /** The one NaN that operations give: positive, quiet, and with no payload. */
    public long canonicalNaN() {
        return infinity | quietBit();
    }

    long zero(boolean negative) {
        return negative ? signBit : 0;
    }

    long infinity(boolean negative) {
        return zero(negative) | infinity;
    }

    long negate(long bits) {
        return bits ^ signBit;
    }

    /** The exponent and the fraction. */
    long magnitude(long bits) {
        return bits & (signBit - 1);
    }

    boolean isNegative(long bits) {
        return (bits & signBit) != 0;
    }

    boolean isZero(long bits) {
        return magnitude(bits) == 0;
    }

    boolean isInfinite(long bits) {
        return magnitude(bits) == infinity;
    }

    boolean isNaN(long bits) {
        return magnitude(bits) > infinity;
    }

    boolean isSignalling(long bits) {
        return isNaN(bits) && (bits & quietBit()) == 0;
    }

    /** The number that some bits stand for. A double holds every single exactly. */
    double decode(long bits) {
        return this == SINGLE ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }

    /** The bits of the nearest number in this format. The JVM's canonical NaN is the same as ours. */
    long encode(double number) {
        return this == SINGLE
                ? Integer.toUnsignedLong(Float.floatToIntBits((float) number))
                : Double.doubleToLongBits(number);
    }

    private long quietBit() {
        return 1L << (fractionBits - 1);
    }
}
