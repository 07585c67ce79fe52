package workbench.runtime.described;

import java.math.BigInteger;
import java.util.List;

/** A kind of operand: what may be written for it, and the code that stands for that in an encoding. */
public sealed interface Operand {
    String name();

    /** The size of its code. */
    Width width();

    /** What a slot holds for a code: the value that an effect sees. */
    default long slotValue(long code) {
        return width().isWide() ? width().fitLong(code) : width().fit((int) code);
    }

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
            return leniency == Leniency.EITHER_SIGN ? width.leastWritten() : width.least();
        }

        public long most() {
            return leniency == Leniency.EITHER_SIGN ? width.mostWritten() : width.most();
        }

        /** The same for a binary operand, also where that is more than a {@code long} holds. */
        public BigInteger exactMost() {
            int bits = width.isSigned() && leniency != Leniency.EITHER_SIGN ? width.size() - 1 : width.size();
            return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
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
