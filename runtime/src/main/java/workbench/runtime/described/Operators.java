package workbench.runtime.described;

import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

/** What each operator means, for the reference interpreter. Compiled code has the IR's own arithmetic. */
final class Operators {
    private Operators() {}

    static long apply(Operator operator, ValueType type, long a, long b) {
        int count = (int) b & (type.bits() - 1);
        return type.wrap(
                switch (operator) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case MULTIPLY_HIGH -> highHalf(type, a, b);
                    // An operand's top bit counts as a positive weight here, which adds the other operand to the high
                    // half.
                    case MULTIPLY_HIGH_UNSIGNED -> highHalf(type, a, b) + (a < 0 ? b : 0) + (b < 0 ? a : 0);
                    case AND -> a & b;
                    case OR -> a | b;
                    case XOR -> a ^ b;
                    case DIVIDE -> a / divisor(b);
                    case REMAINDER -> a % divisor(b);
                    case DIVIDE_UNSIGNED -> Long.divideUnsigned(type.unsigned(a), type.unsigned(divisor(b)));
                    case REMAINDER_UNSIGNED -> Long.remainderUnsigned(type.unsigned(a), type.unsigned(divisor(b)));
                    case SHIFT_LEFT -> a << count;
                    case SHIFT_RIGHT -> a >> count;
                    case SHIFT_RIGHT_UNSIGNED -> type.unsigned(a) >>> count;
                    case EQUAL -> a == b ? 1 : 0;
                    case NOT_EQUAL -> a != b ? 1 : 0;
                    case LESS -> a < b ? 1 : 0;
                    case LESS_OR_EQUAL -> a <= b ? 1 : 0;
                    case GREATER -> a > b ? 1 : 0;
                    case GREATER_OR_EQUAL -> a >= b ? 1 : 0;
                    case LESS_UNSIGNED -> Long.compareUnsigned(a, b) < 0 ? 1 : 0;
                });
    }

    private static long highHalf(ValueType type, long a, long b) {
        return type == ValueType.I64 ? Math.multiplyHigh(a, b) : (a * b) >> Integer.SIZE;
    }

    private static long divisor(long value) {
        if (value == 0) {
            throw new Stop(Reason.DIVISION_BY_ZERO);
        }
        return value;
    }
}
