package workbench.runtime.ieee754;

/** An unsigned integer with room for the product of two significands. */
record Unsigned128(long high, long low) {
    static final int SIZE = 128;

    /** Neither factor may be negative. */
    static Unsigned128 product(long a, long b) {
        return new Unsigned128(Math.multiplyHigh(a, b), a * b);
    }

    boolean isZero() {
        return (high | low) == 0;
    }

    /** How many bits there are up to the highest that is set. */
    int length() {
        return high != 0 ? SIZE - Long.numberOfLeadingZeros(high) : Long.SIZE - Long.numberOfLeadingZeros(low);
    }

    boolean isBelow(Unsigned128 other) {
        return (high == other.high ? Long.compareUnsigned(low, other.low) : Long.compareUnsigned(high, other.high)) < 0;
    }

    Unsigned128 plus(Unsigned128 other) {
        long sum = low + other.low;
        return new Unsigned128(high + other.high + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0), sum);
    }

    Unsigned128 minus(Unsigned128 other) {
        return new Unsigned128(high - other.high - (Long.compareUnsigned(low, other.low) < 0 ? 1 : 0), low - other.low);
    }

    /**
     * Multiplies by a power of two. The caller leaves room at the top. If any bit that is set falls off the bottom, the
     * lowest bit is set: that sticky bit is all that rounding needs to know of them.
     */
    Unsigned128 scaled(int power) {
        return power == 0 ? this : power > 0 ? shiftedLeft(power) : shiftedRight(-power);
    }

    private Unsigned128 shiftedLeft(int count) {
        return count < Long.SIZE
                ? new Unsigned128((high << count) | (low >>> (Long.SIZE - count)), low << count)
                : new Unsigned128(low << (count - Long.SIZE), 0);
    }

    private Unsigned128 shiftedRight(int count) {
        if (count >= SIZE) {
            return new Unsigned128(0, sticky(high | low));
        }
        if (count >= Long.SIZE) {
            return new Unsigned128(0, high | sticky(low)).scaled(Long.SIZE - count);
        }
        int rest = Long.SIZE - count;
        return new Unsigned128(high >>> count, (high << rest) | (low >>> count) | sticky(low << rest));
    }

    static long sticky(long lostBits) {
        return lostBits == 0 ? 0 : 1;
    }
}
