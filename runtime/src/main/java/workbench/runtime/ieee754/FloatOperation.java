package workbench.runtime.ieee754;

/**
 * The operations, each for either format. All take the same arguments, and ignore those that they have no use for: up
 * to three operands, and the {@link Rounding#code} of a mode. The value and the flags are asked for apart, because the
 * value alone is usually one instruction of the JVM. Generated code calls both by name.
 */
public enum FloatOperation {
    ADD(2, Datum.FLOAT, Datum.FLOAT),
    SUB(2, Datum.FLOAT, Datum.FLOAT),
    MUL(2, Datum.FLOAT, Datum.FLOAT),
    DIV(2, Datum.FLOAT, Datum.FLOAT),
    SQRT(1, Datum.FLOAT, Datum.FLOAT),

    /** {@code a * b + c}, rounded once. */
    FMA(3, Datum.FLOAT, Datum.FLOAT),

    /** Nothing holds of a NaN. A quiet comparison is invalid only for a signalling NaN, and a signalling one for any. */
    EQ_QUIET(2, Datum.FLOAT, Datum.TRUTH),
    LT_QUIET(2, Datum.FLOAT, Datum.TRUTH),
    LE_QUIET(2, Datum.FLOAT, Datum.TRUTH),
    EQ_SIGNALLING(2, Datum.FLOAT, Datum.TRUTH),
    LT_SIGNALLING(2, Datum.FLOAT, Datum.TRUTH),
    LE_SIGNALLING(2, Datum.FLOAT, Datum.TRUTH),

    FROM_OTHER_FORMAT(1, Datum.OTHER_FLOAT, Datum.FLOAT),
    FROM_I32(1, Datum.INT, Datum.FLOAT),
    FROM_U32(1, Datum.INT, Datum.FLOAT),
    FROM_I64(1, Datum.LONG, Datum.FLOAT),
    FROM_U64(1, Datum.LONG, Datum.FLOAT),

    /** A float that is out of range gives the nearer end of the range, and a NaN the upper end. Both are invalid. */
    TO_I32(1, Datum.FLOAT, Datum.INT),
    TO_U32(1, Datum.FLOAT, Datum.INT),
    TO_I64(1, Datum.FLOAT, Datum.LONG),
    TO_U64(1, Datum.FLOAT, Datum.LONG);

    /** What an operand or a result is. */
    private enum Datum {
        FLOAT,
        OTHER_FLOAT,
        INT,
        LONG,
        TRUTH;

        int bits(FloatFormat format) {
            return switch (this) {
                case FLOAT -> format.bits();
                case OTHER_FLOAT -> format.other().bits();
                case INT, TRUTH -> Integer.SIZE;
                case LONG -> Long.SIZE;
            };
        }
    }

    private final int arity;
    private final Datum operand;
    private final Datum result;

    FloatOperation(int arity, Datum operand, Datum result) {
        this.arity = arity;
        this.operand = operand;
        this.result = result;
    }

    /** How many operands it takes, apart from the rounding mode. */
    public int arity() {
        return arity;
    }

    /** Whether it takes a rounding mode, as all but the comparisons do. */
    public boolean rounds() {
        return result != Datum.TRUTH;
    }

    /** The width of each operand. Any higher bits are ignored. */
    public int operandBits(FloatFormat format) {
        return operand.bits(format);
    }

    /** The width of the result. Any higher bits are 0. */
    public int resultBits(FloatFormat format) {
        return result.bits(format);
    }

    public long value(FloatFormat format, long a, long b, long c, int rounding) {
        Rounding mode = Rounding.withCode(rounding);
        return mode == Rounding.NEAREST_EVEN
                ? byJvm(format, a, b, c)
                : exactly(format, a, b, c, mode).bits();
    }

    /** The {@link FloatFlags} that it raises. */
    public int flags(FloatFormat format, long a, long b, long c, int rounding) {
        return exactly(format, a, b, c, Rounding.withCode(rounding)).flags();
    }

    /** A double has over twice a single's precision, so the first five may round to a double and then to a single. */
    private long byJvm(FloatFormat format, long a, long b, long c) {
        double x = format.decode(a);
        double y = format.decode(b);
        return switch (this) {
            case ADD -> format.encode(x + y);
            case SUB -> format.encode(x - y);
            case MUL -> format.encode(x * y);
            case DIV -> format.encode(x / y);
            case SQRT -> format.encode(Math.sqrt(x));
            case FMA -> format.encode(multiplyAdd(format, x, y, format.decode(c)));
            case EQ_QUIET, EQ_SIGNALLING -> x == y ? 1 : 0;
            case LT_QUIET, LT_SIGNALLING -> x < y ? 1 : 0;
            case LE_QUIET, LE_SIGNALLING -> x <= y ? 1 : 0;
            case FROM_OTHER_FORMAT -> format.encode(format.other().decode(a));
            case FROM_I32 -> IntegerFormat.I32.toNearestFloat(format, a);
            case FROM_U32 -> IntegerFormat.U32.toNearestFloat(format, a);
            case FROM_I64 -> IntegerFormat.I64.toNearestFloat(format, a);
            case FROM_U64 -> IntegerFormat.U64.toNearestFloat(format, a);
            case TO_I32 -> IntegerFormat.I32.nearestTo(x);
            case TO_U32 -> IntegerFormat.U32.nearestTo(x);
            case TO_I64 -> IntegerFormat.I64.nearestTo(x);
            case TO_U64 -> IntegerFormat.U64.nearestTo(x);
        };
    }

    private static double multiplyAdd(FloatFormat format, double x, double y, double z) {
        return format == FloatFormat.SINGLE ? Math.fma((float) x, (float) y, (float) z) : Math.fma(x, y, z);
    }

    /** The value and the flags together, without the JVM's arithmetic. */
    public FloatResult exactly(FloatFormat format, long a, long b, long c, Rounding rounding) {
        return switch (this) {
            case ADD -> ExactArithmetic.add(format, a, b, rounding);
            case SUB -> ExactArithmetic.add(format, a, format.negate(b), rounding);
            case MUL -> ExactArithmetic.multiply(format, a, b, rounding);
            case DIV -> ExactArithmetic.divide(format, a, b, rounding);
            case SQRT -> ExactArithmetic.squareRoot(format, a, rounding);
            case FMA -> ExactArithmetic.multiplyAdd(format, a, b, c, rounding);
            case EQ_QUIET, LT_QUIET, LE_QUIET ->
                compare(format, a, b, format.isSignalling(a) || format.isSignalling(b));
            case EQ_SIGNALLING, LT_SIGNALLING, LE_SIGNALLING ->
                compare(format, a, b, format.isNaN(a) || format.isNaN(b));
            case FROM_OTHER_FORMAT -> ExactArithmetic.fromOtherFormat(format, a, rounding);
            case FROM_I32 -> IntegerFormat.I32.toFloat(format, a, rounding);
            case FROM_U32 -> IntegerFormat.U32.toFloat(format, a, rounding);
            case FROM_I64 -> IntegerFormat.I64.toFloat(format, a, rounding);
            case FROM_U64 -> IntegerFormat.U64.toFloat(format, a, rounding);
            case TO_I32 -> IntegerFormat.I32.fromFloat(format, a, rounding);
            case TO_U32 -> IntegerFormat.U32.fromFloat(format, a, rounding);
            case TO_I64 -> IntegerFormat.I64.fromFloat(format, a, rounding);
            case TO_U64 -> IntegerFormat.U64.fromFloat(format, a, rounding);
        };
    }

    private FloatResult compare(FloatFormat format, long a, long b, boolean isInvalid) {
        return new FloatResult(byJvm(format, a, b, 0), isInvalid ? FloatFlags.INVALID : FloatFlags.NONE);
    }
}
