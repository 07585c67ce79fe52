package workbench.translate.described;

import workbench.ir.Condition;
import workbench.runtime.described.Operation;
import workbench.runtime.described.Width;

/** The least and the most that a value can be, as signed numbers. */
record Range(long least, long most) {
    static final Range ANY = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    static final Range TRUTH = new Range(0, 1);

    static Range of(int value) {
        return new Range(value, value);
    }

    static Range of(Width width) {
        return between(width.least(), width.most());
    }

    /** A result that may have overflowed can be anything. */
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

    /** The range of an operation's result, with this as its left operand. */
    Range apply(Operation operation, Range right) {
        if (isSingle() && right.isSingle() && !(operation.isDivision() && right.least == 0)) {
            return of(Arithmetic.fold(operation, (int) least, (int) right.least));
        }
        if (operation.isComparison()) {
            return compare(Arithmetic.condition(operation), right);
        }
        boolean hasNoSigns = least >= 0 && right.least >= 0;
        int count = (int) right.least & (Integer.SIZE - 1);
        return switch (operation) {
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
            default -> ANY;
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
