package workbench.ir;

import java.util.Locale;

/** A comparison of two values. */
public enum Condition {
    EQ,
    NE,
    LT,
    LE,
    GT,
    GE,
    /** Below, taking both as unsigned. One such test checks both ends of a range that starts at 0. */
    ULT,
    ULE,
    UGT,
    UGE;

    public boolean holds(int a, int b) {
        return holds((long) a, (long) b);
    }

    /** The values may be of either {@link Type}. */
    public boolean holds(long a, long b) {
        return switch (this) {
            case EQ -> a == b;
            case NE -> a != b;
            case LT -> a < b;
            case LE -> a <= b;
            case GT -> a > b;
            case GE -> a >= b;
            case ULT, ULE, UGT, UGE -> signed().holds(a + Long.MIN_VALUE, b + Long.MIN_VALUE);
        };
    }

    /** The condition that holds when this one does not. */
    public Condition negated() {
        return switch (this) {
            case EQ -> NE;
            case NE -> EQ;
            case LT -> GE;
            case LE -> GT;
            case GT -> LE;
            case GE -> LT;
            case ULT -> UGE;
            case ULE -> UGT;
            case UGT -> ULE;
            case UGE -> ULT;
        };
    }

    /** The same test with its operands exchanged. */
    public Condition swapped() {
        return switch (this) {
            case EQ, NE -> this;
            case LT -> GT;
            case LE -> GE;
            case GT -> LT;
            case GE -> LE;
            case ULT -> UGT;
            case ULE -> UGE;
            case UGT -> ULT;
            case UGE -> ULE;
        };
    }

    public Condition signed() {
        return switch (this) {
            case ULT -> LT;
            case ULE -> LE;
            case UGT -> GT;
            case UGE -> GE;
            case EQ, NE, LT, LE, GT, GE -> this;
        };
    }

    public boolean isUnsigned() {
        return signed() != this;
    }

    public boolean isEquality() {
        return this == EQ || this == NE;
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
