package workbench.runtime.ieee754;

/**
 * The integers that floats are converted to and from. One of 32 bits is the low half of a {@code long}, as a single is.
 * A float that is out of range gives the nearer end of the range, and a NaN the upper end.
 */
enum IntegerFormat {
    I32(Integer.MIN_VALUE, Integer.MAX_VALUE, 0xFFFF_FFFFL),
    U32(0, 0xFFFF_FFFFL, 0xFFFF_FFFFL),
    I64(Long.MIN_VALUE, Long.MAX_VALUE, -1),
    U64(0, -1, -1);

    private final long least;

    /** This one is unsigned. */
    private final long greatest;

    private final long mask;

    IntegerFormat(long least, long greatest, long mask) {
        this.least = least;
        this.greatest = greatest;
        this.mask = mask;
    }

    FloatResult toFloat(FloatFormat format, long bits, Rounding rounding) {
        long number = extend(bits);
        boolean negative = this != U64 && number < 0;
        return Unrounded.of(negative, negative ? -number : number, 0).round(format, rounding);
    }

    FloatResult fromFloat(FloatFormat format, long bits, Rounding rounding) {
        boolean negative = format.isNegative(bits) && !format.isNaN(bits);
        // The exponent of an infinity or a NaN, read as a number's, is out of every range too.
        Unrounded number = Unrounded.of(format, bits);
        if (number.topExponent() < Long.SIZE) {
            Unsigned128 units = number.inUnitsOf(0);
            long magnitude = rounding.round(negative, units.high(), units.low());
            if (Long.compareUnsigned(magnitude, negative ? -least : greatest) <= 0) {
                return new FloatResult(
                        (negative ? -magnitude : magnitude) & mask,
                        units.low() == 0 ? FloatFlags.NONE : FloatFlags.INEXACT);
            }
        }
        return new FloatResult((negative ? least : greatest) & mask, FloatFlags.INVALID);
    }

    /** {@link #toFloat} to nearest even, by the JVM. */
    long toNearestFloat(FloatFormat format, long bits) {
        long number = extend(bits);
        // The JVM has no unsigned conversion. Half the number rounds alike, if its lost bit is kept as a sticky one.
        boolean isHalved = this == U64 && number < 0;
        long signed = isHalved ? (number >>> 1) | (number & 1) : number;
        // A single is not made by way of a double, which would round twice.
        double rounded = format == FloatFormat.SINGLE ? (double) (float) signed : (double) signed;
        return format.encode(isHalved ? 2 * rounded : rounded);
    }

    /** {@link #fromFloat} to nearest even, by the JVM, whose casts saturate. */
    long nearestTo(double number) {
        double whole = Math.rint(number);
        if (Double.isNaN(whole)) {
            return greatest;
        }
        if (this == U64) {
            return whole < 0x1p63 ? Math.max((long) whole, 0) : (long) (whole - 0x1p63) + Long.MIN_VALUE;
        }
        return Math.min(Math.max((long) whole, least), greatest) & mask;
    }

    private long extend(long bits) {
        return this == I32 ? (int) bits : bits & mask;
    }
}
