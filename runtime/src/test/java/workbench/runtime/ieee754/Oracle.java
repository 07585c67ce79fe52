package workbench.runtime.ieee754;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.ToIntFunction;

/**
 * The standard's definitions, with no thought for speed. Every float is a whole number of tiny units, so a result can be
 * compared exactly with any float, and rounding is a search among them.
 */
record Oracle(FloatFormat format, Rounding rounding) {
    /** A unit is two to the minus this, which is a quarter of the least double. */
    private static final int SCALE = 1076;

    FloatResult of(FloatOperation operation, long a, long b, long c) {
        double x = number(format, a);
        double y = number(format, b);
        boolean signals = isSignalling(format, a) || (operation.arity() > 1 && isSignalling(format, b));
        boolean isUnordered = Double.isNaN(x) || Double.isNaN(y);
        return switch (operation) {
            case ADD -> multiplyAdd(x, 1, y, signals);
            case SUB -> multiplyAdd(x, 1, -y, signals);
            case MUL -> multiplyAdd(x, y, isNegative(x) == isNegative(y) ? 0.0 : -0.0, signals);
            case FMA -> multiplyAdd(x, y, number(format, c), signals || isSignalling(format, c));
            case DIV -> divide(x, y, signals);
            case SQRT -> squareRoot(x, signals);
            case EQ_QUIET -> truth(x == y, signals);
            case LT_QUIET -> truth(x < y, signals);
            case LE_QUIET -> truth(x <= y, signals);
            case EQ_SIGNALLING -> truth(x == y, isUnordered);
            case LT_SIGNALLING -> truth(x < y, isUnordered);
            case LE_SIGNALLING -> truth(x <= y, isUnordered);
            case FROM_OTHER_FORMAT -> convert(number(format.other(), a), isSignalling(format.other(), a));
            case FROM_I32 -> fromInteger(BigInteger.valueOf(a << 32 >> 32));
            case FROM_U32 -> fromInteger(BigInteger.valueOf(Integer.toUnsignedLong((int) a)));
            case FROM_I64 -> fromInteger(BigInteger.valueOf(a));
            case FROM_U64 -> fromInteger(new BigInteger(Long.toUnsignedString(a)));
            case TO_I32 -> toInteger(x, 32, true);
            case TO_U32 -> toInteger(x, 32, false);
            case TO_I64 -> toInteger(x, 64, true);
            case TO_U64 -> toInteger(x, 64, false);
        };
    }

    private FloatResult multiplyAdd(double x, double y, double z, boolean signals) {
        if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
            double product = Double.isFinite(x) && Double.isFinite(y) ? 0 : x * y;
            return special(product + z, signals || makesNaN(product, x, y) || makesNaN(product + z, product, z));
        }
        BigInteger sum = units(x).multiply(units(y)).add(units(z).shiftLeft(SCALE));
        if (sum.signum() == 0) {
            boolean areOpposite = (isNegative(x) != isNegative(y)) != isNegative(z);
            return special((areOpposite ? rounding == Rounding.DOWN : isNegative(z)) ? -0.0 : 0.0, false);
        }
        return round(sum.signum() < 0, other -> sum.abs().compareTo(other.shiftLeft(SCALE)));
    }

    private FloatResult divide(double x, double y, boolean signals) {
        if (y == 0 && x != 0 && Double.isFinite(x)) {
            return new FloatResult(bits(x / y), FloatFlags.DIVISION_BY_ZERO);
        }
        if (y == 0 || !Double.isFinite(x) || !Double.isFinite(y)) {
            return special(x / y, signals || makesNaN(x / y, x, y));
        }
        BigInteger dividend = units(x).abs().shiftLeft(SCALE);
        BigInteger divisor = units(y).abs();
        return round(isNegative(x) != isNegative(y), other -> dividend.compareTo(other.multiply(divisor)));
    }

    private FloatResult squareRoot(double x, boolean signals) {
        if (x <= 0 || !Double.isFinite(x)) {
            return special(Math.sqrt(x), signals || x < 0);
        }
        BigInteger square = units(x).shiftLeft(SCALE);
        return round(false, other -> square.compareTo(other.multiply(other)));
    }

    private FloatResult convert(double x, boolean signals) {
        return Double.isFinite(x) ? round(isNegative(x), units(x).abs()::compareTo) : special(x, signals);
    }

    private FloatResult fromInteger(BigInteger integer) {
        return round(integer.signum() < 0, integer.abs().shiftLeft(SCALE)::compareTo);
    }

    private FloatResult toInteger(double x, int width, boolean isSigned) {
        BigInteger range = BigInteger.ONE.shiftLeft(width);
        BigInteger least = isSigned ? range.shiftRight(1).negate() : BigInteger.ZERO;
        BigInteger greatest = least.add(range).subtract(BigInteger.ONE);
        RoundingMode mode = switch (rounding) {
            case NEAREST_EVEN -> RoundingMode.HALF_EVEN;
            case NEAREST_AWAY -> RoundingMode.HALF_UP;
            case TOWARD_ZERO -> RoundingMode.DOWN;
            case DOWN -> RoundingMode.FLOOR;
            case UP -> RoundingMode.CEILING;
        };
        BigInteger whole = Double.isFinite(x)
                ? new BigDecimal(x).setScale(0, mode).toBigInteger()
                : x < 0 ? range.negate() : range;
        BigInteger held = whole.max(least).min(greatest);
        int flags = !held.equals(whole) ? FloatFlags.INVALID : x == Math.rint(x) ? FloatFlags.NONE : FloatFlags.INEXACT;
        return new FloatResult(held.mod(range).longValue(), flags);
    }

    /** Rounds a magnitude that is known only by how it compares with any number of units. */
    private FloatResult round(boolean negative, ToIntFunction<BigInteger> order) {
        long sign = bits(negative ? -0.0 : 0.0);
        long infinity = bits(Double.POSITIVE_INFINITY);
        long below = 0;
        for (long bit = Long.highestOneBit(infinity); bit != 0; bit >>= 1) {
            if ((below | bit) <= infinity && order.applyAsInt(unitsOfBits(below | bit)) >= 0) {
                below |= bit;
            }
        }
        if (below == infinity) {
            return new FloatResult(
                    sign | (goesUp(negative, 1, true) ? infinity : infinity - 1),
                    FloatFlags.OVERFLOW | FloatFlags.INEXACT);
        }
        if (order.applyAsInt(unitsOfBits(below)) == 0) {
            return new FloatResult(sign | below, FloatFlags.NONE);
        }
        BigInteger middle = unitsOfBits(below).add(unitsOfBits(below + 1)).shiftRight(1);
        long chosen = below + (goesUp(negative, order.applyAsInt(middle), below % 2 == 1) ? 1 : 0);
        return new FloatResult(
                sign | chosen,
                FloatFlags.INEXACT
                        | (chosen == infinity ? FloatFlags.OVERFLOW : 0)
                        | (isTiny(negative, order) ? FloatFlags.UNDERFLOW : 0));
    }

    /** With no limit on the exponent, the floats just below the least normal one would lie half a subnormal step apart. */
    private boolean isTiny(boolean negative, ToIntFunction<BigInteger> order) {
        BigInteger normal = units(format == FloatFormat.SINGLE ? Float.MIN_NORMAL : Double.MIN_NORMAL);
        BigInteger step = unitsOfBits(1).shiftRight(1);
        if (order.applyAsInt(normal) >= 0) {
            return false;
        }
        return order.applyAsInt(normal.subtract(step)) <= 0
                || !goesUp(negative, order.applyAsInt(normal.subtract(step.shiftRight(1))), true);
    }

    private boolean goesUp(boolean negative, int againstMiddle, boolean isOddBelow) {
        return switch (rounding) {
            case NEAREST_EVEN -> againstMiddle > 0 || (againstMiddle == 0 && isOddBelow);
            case NEAREST_AWAY -> againstMiddle >= 0;
            case TOWARD_ZERO -> false;
            case DOWN -> negative;
            case UP -> !negative;
        };
    }

    /** Infinity stands where the next float would. */
    private BigInteger unitsOfBits(long magnitude) {
        double number = number(format, magnitude);
        return Double.isFinite(number)
                ? units(number)
                : BigInteger.ONE.shiftLeft(SCALE + (format == FloatFormat.SINGLE ? 128 : 1024));
    }

    private static BigInteger units(double number) {
        int exponent = Math.max(Math.getExponent(number), Double.MIN_EXPONENT) - 52;
        return BigInteger.valueOf((long) Math.scalb(number, -exponent)).shiftLeft(SCALE + exponent);
    }

    private FloatResult special(double result, boolean isInvalid) {
        return new FloatResult(bits(result), isInvalid ? FloatFlags.INVALID : FloatFlags.NONE);
    }

    private static FloatResult truth(boolean holds, boolean isInvalid) {
        return new FloatResult(holds ? 1 : 0, isInvalid ? FloatFlags.INVALID : FloatFlags.NONE);
    }

    private static boolean makesNaN(double result, double x, double y) {
        return Double.isNaN(result) && !Double.isNaN(x) && !Double.isNaN(y);
    }

    private static boolean isNegative(double number) {
        return Math.copySign(1, number) < 0;
    }

    private static boolean isSignalling(FloatFormat format, long bits) {
        return Double.isNaN(number(format, bits)) && (bits >> (format == FloatFormat.SINGLE ? 22 : 51) & 1) == 0;
    }

    private static double number(FloatFormat format, long bits) {
        return format == FloatFormat.SINGLE ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }

    private long bits(double number) {
        return format == FloatFormat.SINGLE
                ? Integer.toUnsignedLong(Float.floatToIntBits((float) number))
                : Double.doubleToLongBits(number);
    }
}
