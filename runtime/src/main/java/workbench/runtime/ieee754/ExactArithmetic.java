package workbench.runtime.ieee754;

/** Arithmetic in any rounding mode, with its flags. NaNs and infinities are settled here, and the rest in {@link Unrounded}. */
final class ExactArithmetic {
    private ExactArithmetic() {}

    static FloatResult add(FloatFormat format, long a, long b, Rounding rounding) {
        if (format.isNaN(a) || format.isNaN(b)) {
            return FloatResult.nan(format, format.isSignalling(a) || format.isSignalling(b));
        }
        if (format.isInfinite(a)) {
            return addToInfinity(format, format.isNegative(a), b);
        }
        return addToFinite(format, Unrounded.of(format, a), b, rounding);
    }

    static FloatResult multiply(FloatFormat format, long a, long b, Rounding rounding) {
        if (format.isNaN(a) || format.isNaN(b) || isZeroTimesInfinity(format, a, b)) {
            return FloatResult.nan(format, isInvalidProduct(format, a, b));
        }
        if (format.isInfinite(a) || format.isInfinite(b)) {
            return FloatResult.exact(format.infinity(format.isNegative(a ^ b)));
        }
        return Unrounded.of(format, a).times(Unrounded.of(format, b)).round(format, rounding);
    }

    /** Zero times infinity is invalid even if a quiet NaN is added to it, which the standard leaves open. */
    static FloatResult multiplyAdd(FloatFormat format, long a, long b, long c, Rounding rounding) {
        if (format.isNaN(a) || format.isNaN(b) || format.isNaN(c) || isZeroTimesInfinity(format, a, b)) {
            return FloatResult.nan(format, isInvalidProduct(format, a, b) || format.isSignalling(c));
        }
        if (format.isInfinite(a) || format.isInfinite(b)) {
            return addToInfinity(format, format.isNegative(a ^ b), c);
        }
        return addToFinite(format, Unrounded.of(format, a).times(Unrounded.of(format, b)), c, rounding);
    }

    static FloatResult divide(FloatFormat format, long a, long b, Rounding rounding) {
        if (format.isNaN(a) || format.isNaN(b)) {
            return FloatResult.nan(format, format.isSignalling(a) || format.isSignalling(b));
        }
        boolean negative = format.isNegative(a ^ b);
        if (format.isInfinite(a)) {
            return format.isInfinite(b) ? FloatResult.nan(format, true) : FloatResult.exact(format.infinity(negative));
        }
        if (format.isInfinite(b)) {
            return FloatResult.exact(format.zero(negative));
        }
        if (format.isZero(b)) {
            return format.isZero(a)
                    ? FloatResult.nan(format, true)
                    : new FloatResult(format.infinity(negative), FloatFlags.DIVISION_BY_ZERO);
        }
        return Unrounded.of(format, a).dividedBy(Unrounded.of(format, b)).round(format, rounding);
    }

    static FloatResult squareRoot(FloatFormat format, long a, Rounding rounding) {
        if (format.isNaN(a)) {
            return FloatResult.nan(format, format.isSignalling(a));
        }
        if (format.isNegative(a) && !format.isZero(a)) {
            return FloatResult.nan(format, true);
        }
        if (format.isInfinite(a)) {
            return FloatResult.exact(format.infinity(false));
        }
        return Unrounded.of(format, a).squareRoot().round(format, rounding);
    }

    static FloatResult fromOtherFormat(FloatFormat format, long a, Rounding rounding) {
        FloatFormat source = format.other();
        if (source.isNaN(a)) {
            return FloatResult.nan(format, source.isSignalling(a));
        }
        if (source.isInfinite(a)) {
            return FloatResult.exact(format.infinity(source.isNegative(a)));
        }
        return Unrounded.of(source, a).round(format, rounding);
    }

    private static FloatResult addToInfinity(FloatFormat format, boolean negative, long addend) {
        return format.isInfinite(addend) && format.isNegative(addend) != negative
                ? FloatResult.nan(format, true)
                : FloatResult.exact(format.infinity(negative));
    }

    private static FloatResult addToFinite(FloatFormat format, Unrounded finite, long addend, Rounding rounding) {
        return format.isInfinite(addend)
                ? FloatResult.exact(format.infinity(format.isNegative(addend)))
                : finite.plus(Unrounded.of(format, addend), rounding).round(format, rounding);
    }

    private static boolean isInvalidProduct(FloatFormat format, long a, long b) {
        return format.isSignalling(a) || format.isSignalling(b) || isZeroTimesInfinity(format, a, b);
    }

    private static boolean isZeroTimesInfinity(FloatFormat format, long a, long b) {
        return (format.isZero(a) && format.isInfinite(b)) || (format.isInfinite(a) && format.isZero(b));
    }
}
