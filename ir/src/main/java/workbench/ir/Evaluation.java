package workbench.ir;

import workbench.runtime.compiled.Longs;

/** What the IR's arithmetic and conversions give, in either type. */
public final class Evaluation {
    private Evaluation() {}

    /** The result for operands of a type. A zero divisor is for the caller to rule out, and a conversion ignores {@code b}. */
    public static long of(Op op, Type type, long a, long b) {
        return switch (op) {
            case ADD -> type.wrap(a + b);
            case SUB -> type.wrap(a - b);
            case MUL -> type.wrap(a * b);
            case DIV -> type.wrap(a / b);
            case MOD -> a % b;
            case UDIV -> type.wrap(Long.divideUnsigned(type.unsigned(a), type.unsigned(b)));
            case UMOD -> type.wrap(Long.remainderUnsigned(type.unsigned(a), type.unsigned(b)));
            case MULH -> type == Type.I32 ? (a * b) >> Integer.SIZE : Math.multiplyHigh(a, b);
            case UMULH ->
                type == Type.I32
                        ? (type.unsigned(a) * type.unsigned(b)) >> Integer.SIZE
                        : Longs.unsignedMultiplyHigh(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHL -> type.wrap(a << type.shiftCount(b));
            case SHR -> type.wrap(type.unsigned(a) >>> type.shiftCount(b));
            case SAR -> a >> type.shiftCount(b);
            case SEXT -> a;
            case ZEXT -> Type.I32.unsigned(a);
            case TRUNC -> Type.I32.wrap(a);
            default -> throw new IllegalArgumentException(op + " is neither arithmetic nor a conversion");
        };
    }
}
