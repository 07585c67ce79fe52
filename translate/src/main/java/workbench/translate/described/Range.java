package workbench.translate.described;

import workbench.ir.Condition;
import workbench.runtime.described.Width;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

/** The least and the most that a value can be, as signed numbers. */
record Range(long least, long most) {
    static final Range ANY = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    static final Range ANY_WIDE = new Range(Long.MIN_VALUE, Long.MAX_VALUE);
    static final Range TRUTH = new Range(0, 1);

    static Range of(ValueType type) {
        return type == ValueType.I64 ? ANY_WIDE : ANY;
    }

    static Range of(long value) {
        return new Range(value, value);
    }

    static Range of(Width width) {
        return width.isWide() ? new Range(width.least(), width.most()) : between(width.least(), width.most());
    }

    /** A result of 32 bits that may have overflowed can be anything. */
    static Range between(long least, long most) {
        return least < Integer.MIN_VALUE || most > Integer.MAX_VALUE ? ANY : new Range(least, most);
    }

    boolean isSingle() {
        return least == most;
    }

    boolean isWithin(Range other) {
        return least >= other.least && most <= other.most;
    }

    boolean excludes(int value) {
        return value < least || value > most;
    }

    Range or(Range other) {
        return new Range(Math.min(least, other.least), Math.max(most, other.most));
    }

    /** The range of an operator's result, with this as its left side. Of wide values, only constants are followed. */
    Range apply(Operator operator, ValueType operandType, Range right) {
        if (isSingle() && right.isSingle() && !(operator.isDivision() && right.least == 0)) {
            return of(Arithmetic.fold(operator, operandType, least, right.least));
        } else if (operandType == ValueType.I64) {
            return operator.isComparison() ? TRUTH : ANY_WIDE;
        }

        boolean hasNoSigns = least >= 0 && right.least >= 0;
        int count = (int) right.least & (Integer.SIZE - 1);
        return switch (operator) {
            case ADD -> between(least + right.least, most + right.most);
            case SUBTRACT -> between(least - right.most, most - right.least);
            case MULTIPLY -> hasNoSigns ? between(least * right.least, most * right.most) : ANY;
            case REMAINDER -> right.least > 0 ? new Range(least >= 0 ? 0 : 1 - right.most, right.most - 1) : ANY;
            case AND ->
                least < 0 && right.least < 0
                        ? bitsOf(right)
                        : new Range(0, Math.min(least < 0 ? right.most : most, right.least < 0 ? most : right.most));
            case OR, XOR -> bitsOf(right);
            case SHIFT_LEFT -> right.isSingle() ? between(least << count, most << count) : ANY;
            case SHIFT_RIGHT -> right.isSingle() ? new Range(least >> count, most >> count) : or(of(0));
            case SHIFT_RIGHT_UNSIGNED ->
                least >= 0 ? new Range(0, most) : right.isSingle() ? between(0, 0xFFFFFFFFL >> count) : ANY;
            case MULTIPLY_HIGH, MULTIPLY_HIGH_UNSIGNED, DIVIDE, DIVIDE_UNSIGNED, REMAINDER_UNSIGNED -> ANY;
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, LESS_UNSIGNED ->
                compare(Arithmetic.condition(operator), right);
        };
    }

    /** All the values that have no more bits than this range and another do. */
    private Range bitsOf(Range other) {
        Range both = or(other);
        long ones = (1L << (Long.SIZE - Long.numberOfLeadingZeros(Math.max(both.most, ~both.least)))) - 1;
        return new Range(both.least < 0 ? ~ones : 0, ones);
    }

    private Range compare(Condition condition, Range right) {
        if (condition.isUnsigned() && (least < 0 || right.least < 0)) {
            return TRUTH;
        }
        boolean atOneEnd = condition.holds((int) most, (int) right.least);
        boolean atOtherEnd = condition.holds((int) least, (int) right.most);
        boolean isDecided = condition.isEquality() ? most < right.least || least > right.most : atOneEnd == atOtherEnd;
        return isDecided ? of(atOneEnd ? 1 : 0) : TRUTH;
    }
}
