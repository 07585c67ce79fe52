package workbench.runtime.effect;

/** What is made of two values of one width. Arithmetic wraps, and a shift uses only as many bits of its count as the width needs. */
public enum Operator {
    ADD(Kind.PLAIN),
    SUBTRACT(Kind.PLAIN),
    MULTIPLY(Kind.PLAIN),
    MULTIPLY_HIGH(Kind.PLAIN),
    MULTIPLY_HIGH_UNSIGNED(Kind.PLAIN),
    AND(Kind.PLAIN),
    OR(Kind.PLAIN),
    XOR(Kind.PLAIN),
    DIVIDE(Kind.DIVISION),
    REMAINDER(Kind.DIVISION),
    DIVIDE_UNSIGNED(Kind.DIVISION),
    REMAINDER_UNSIGNED(Kind.DIVISION),
    SHIFT_LEFT(Kind.SHIFT),
    SHIFT_RIGHT(Kind.SHIFT),
    SHIFT_RIGHT_UNSIGNED(Kind.SHIFT),
    EQUAL(Kind.COMPARISON),
    NOT_EQUAL(Kind.COMPARISON),
    LESS(Kind.COMPARISON),
    LESS_OR_EQUAL(Kind.COMPARISON),
    GREATER(Kind.COMPARISON),
    GREATER_OR_EQUAL(Kind.COMPARISON),
    LESS_UNSIGNED(Kind.COMPARISON);

    private enum Kind {
        PLAIN,
        DIVISION,
        SHIFT,
        COMPARISON
    }

    private final Kind kind;

    Operator(Kind kind) {
        this.kind = kind;
    }

    /** Whether it faults if its right side is 0. */
    public boolean isDivision() {
        return kind == Kind.DIVISION;
    }

    public boolean isShift() {
        return kind == Kind.SHIFT;
    }

    /** Whether it gives 0 or 1, in 32 bits. */
    public boolean isComparison() {
        return kind == Kind.COMPARISON;
    }
}
