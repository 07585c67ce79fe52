package workbench.isa.assembly;

import java.math.BigInteger;
import workbench.frontend.text.Span;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;

/** What stands for a number in a program. Its value may not be known until all the labels are. */
sealed interface Argument {
    Span span();

    /** Whether its value needs no label. */
    boolean isNumber();

    /** A number. Its text is kept if a program wrote it, since a word such as {@code b1} may turn out to be a label. */
    record Literal(String text, BigInteger value, int radix, Span span) implements Argument {
        @Override
        public boolean isNumber() {
            return true;
        }
    }

    /**
     * A label, perhaps with a number added.
     *
     * @param isInDescription whether a pseudo-instruction's own text has it, so that no label hides a symbol of the machine
     */
    record Named(String name, BigInteger addend, Span span, boolean isInDescription) implements Argument {
        Named(String name, Span span) {
            this(name, BigInteger.ZERO, span, false);
        }

        @Override
        public boolean isNumber() {
            return false;
        }
    }

    /** An expression over the operands of the pseudo-instruction at an address. */
    record Computed(Effect expression, Match match, int here, Span span) implements Argument {
        @Override
        public boolean isNumber() {
            return !expression.contains(Expression.Here.class) && match.hasOnlyNumbersIn(expression);
        }
    }
}
