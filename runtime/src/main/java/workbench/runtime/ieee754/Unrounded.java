package workbench.runtime.ieee754;

/**
 * A finite number, {@code significand * 2^exponent}, between an operation and its rounding. It is exact, or else has
 * several bits more than any format and a sticky bit below them, which rounds just as the exact number would.
 */
record Unrounded(boolean negative, Unsigned128 significand, int exponent) {
    /** The length that a sum's terms are given. It leaves a bit for the carry. */
    private static final int TERM_BITS = Unsigned128.SIZE - 1;

    /** The length that the operands of a quotient or a root are given, which is a double's precision. */
    private static final int OPERAND_BITS = 53;

    /** A remainder is no longer than an operand, so a {@code long} has room for this many more bits of it at a time. */
    private static final int DIGIT_BITS = 10;

    private static final int QUOTIENT_DIGITS = 6;
    private static final int ROOT_BITS = 58;

    /** The number that the bits of a finite float stand for. */
    static Unrounded of(FloatFormat format, long bits) {
        long magnitude = format.magnitude(bits);
        // A subnormal number has the exponent of the least normal one, and no leading 1.
        int aboveLeast = Math.max((int) (magnitude >>> format.fractionBits) - 1, 0);
        return of(
                format.isNegative(bits),
                magnitude - ((long) aboveLeast << format.fractionBits),
                format.leastExponent + aboveLeast - format.fractionBits);
    }

    /** The significand is unsigned. */
    static Unrounded of(boolean negative, long significand, int exponent) {
        return new Unrounded(negative, new Unsigned128(0, significand), exponent);
    }

    boolean isZero() {
        return significand.isZero();
    }

    /** The power of two that the highest bit is worth. */
    int topExponent() {
        return exponent + significand.length() - 1;
    }

    /** The magnitude in units of {@code 2^unit}: its whole part in the high half, and its fraction in the low half. */
    Unsigned128 inUnitsOf(int unit) {
        return significand.scaled(exponent - unit + Long.SIZE);
    }

    /** The rounding mode decides only the sign of a zero that comes of opposite terms. */
    Unrounded plus(Unrounded other, Rounding rounding) {
        if (isZero() != other.isZero()) {
            return isZero() ? other : this;
        }
        int common = Math.max(topExponent(), other.topExponent()) + 1 - TERM_BITS;
        Unsigned128 a = significand.scaled(exponent - common);
        Unsigned128 b = other.significand.scaled(other.exponent - common);
        if (negative == other.negative) {
            return new Unrounded(negative, a.plus(b), common);
        }
        if (a.isBelow(b)) {
            return new Unrounded(other.negative, b.minus(a), common);
        }
        Unsigned128 difference = a.minus(b);
        return new Unrounded(difference.isZero() ? rounding == Rounding.DOWN : negative, difference, common);
    }

    /** Both numbers must be floats, as for a quotient and a root. */
    Unrounded times(Unrounded other) {
        return new Unrounded(
                negative != other.negative,
                Unsigned128.product(significand.low(), other.significand.low()),
                exponent + other.exponent);
    }

    /** Long division, by a number other than 0. */
    Unrounded dividedBy(Unrounded other) {
        long divisor = other.normalized();
        long quotient = normalized() / divisor;
        long remainder = normalized() % divisor;
        for (int digit = 0; digit < QUOTIENT_DIGITS; digit++) {
            remainder <<= DIGIT_BITS;
            quotient = (quotient << DIGIT_BITS) + remainder / divisor;
            remainder %= divisor;
        }
        return of(
                negative != other.negative,
                quotient | Unsigned128.sticky(remainder),
                topExponent() - other.topExponent() - QUOTIENT_DIGITS * DIGIT_BITS);
    }

    /** The school method in binary: each pair of the number's bits gives one bit of its root. */
    Unrounded squareRoot() {
        int top = topExponent();
        // The pairs are counted from the binary point, so a highest bit with an even exponent is its pair's low one.
        long pairs = normalized() << (Long.SIZE - OPERAND_BITS - 1 + (top & 1));
        long root = 0;
        long remainder = 0;
        for (int bit = 0; bit < ROOT_BITS; bit++) {
            remainder = (remainder << 2) | (pairs >>> (Long.SIZE - 2));
            pairs <<= 2;
            long growth = (root << 2) + 1;
            root <<= 1;
            if (remainder >= growth) {
                remainder -= growth;
                root++;
            }
        }
        return of(negative, root | Unsigned128.sticky(remainder), (top >> 1) - (ROOT_BITS - 1));
    }

    FloatResult round(FloatFormat format, Rounding rounding) {
        if (isZero()) {
            return FloatResult.exact(format.zero(negative));
        }
        int top = Math.max(topExponent(), format.leastExponent);
        if (top > format.greatestExponent) {
            return overflow(format, rounding);
        }
        Unsigned128 units = inUnitsOf(top - format.fractionBits);
        // The leading 1 is added to the exponent's field, and so is a carry that rounding makes.
        long magnitude = ((long) (top - format.leastExponent) << format.fractionBits)
                + rounding.round(negative, units.high(), units.low());
        if (format.isInfinite(magnitude)) {
            return overflow(format, rounding);
        }
        int flags = units.low() == 0
                ? FloatFlags.NONE
                : FloatFlags.INEXACT | (isTiny(format, rounding) ? FloatFlags.UNDERFLOW : FloatFlags.NONE);
        return new FloatResult(format.zero(negative) | magnitude, flags);
    }

    /** Whether this is below the least normal number after rounding to the format's full precision. */
    private boolean isTiny(FloatFormat format, Rounding rounding) {
        int top = topExponent();
        if (top != format.leastExponent - 1) {
            return top < format.leastExponent;
        }
        Unsigned128 units = inUnitsOf(top - format.fractionBits);
        return rounding.round(negative, units.high(), units.low()) < 2L << format.fractionBits;
    }

    private FloatResult overflow(FloatFormat format, Rounding rounding) {
        long infinity = format.infinity(negative);
        return new FloatResult(
                rounding.overflowsToInfinity(negative) ? infinity : infinity - 1,
                FloatFlags.OVERFLOW | FloatFlags.INEXACT);
    }

    private long normalized() {
        return significand.low() << (OPERAND_BITS - significand.length());
    }
}
