package workbench.runtime.described;

import java.util.List;

/** A kind of operand: what may be written for it, and the code that stands for that in an encoding. */
public sealed interface Operand {
    String name();

    /** The size of its code. */
    Width width();

    /** What a number in a relative operand counts from. */
    enum Base {
        NONE,
        HERE,
        NEXT
    }

    /** What else than a number of its own range may be written for a number operand. */
    enum Leniency {
        NONE,
        /** Any number that fits with or without a sign. */
        EITHER_SIGN,
        /** The same if it is not in decimal, with a warning. */
        BIT_PATTERNS
    }

    /**
     * A number or a label.
     *
     * @param multiple a power of two. The bits below it are 0, and are not encoded
     * @param numbersAreTargets whether a number that is written for a relative operand is an address, as a label is
     */
    record Numeric(String name, Width width, Base base, int multiple, Leniency leniency, boolean numbersAreTargets)
            implements Operand {
        public boolean isRelative() {
            return base != Base.NONE;
        }

        public long least() {
            return leniency == Leniency.EITHER_SIGN ? -width.patterns() / 2 : width.least();
        }

        public long most() {
            return leniency == Leniency.EITHER_SIGN ? width.patterns() - 1 : width.most();
        }

        /** What its value counts from, in an instruction that lies between two addresses. */
        public int origin(int here, int next) {
            return base == Base.HERE ? here : base == Base.NEXT ? next : 0;
        }
    }

    /** One of {@code count} registers from {@code first} on. Its code is its index among those. */
    record InRegister(String name, Width width, int first, int count) implements Operand {}

    /** One of some rows, each with its own text and code. A table without codes serves only pseudo-instructions. */
    record Table(String name, Width width, List<Form> rows) implements Operand {}
}
