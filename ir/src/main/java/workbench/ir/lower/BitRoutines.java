package workbench.ir.lower;

import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;

/**
 * Shifts, bitwise operations and unsigned arithmetic, for machines that have none of them. Like {@link
 * ArithmeticRoutines}, they shift left by doubling, and take the bits of a number from its top.
 */
final class BitRoutines {
    private BitRoutines() {}

    /** A sum counts the bits that both operands have twice. {@code or} wants them once, and {@code xor} not at all. */
    static void or(Builder ir, Value a, Value b, boolean isExclusive) {
        Value common = ir.and(a, b);
        ir.ret(ir.sub(ir.add(a, b), isExclusive ? ir.add(common, common) : common));
    }

    static void shiftLeft(Builder ir, Value value, Value count) {
        Builder.Variable result = ir.variable(value);
        repeat(ir, lowFiveBits(ir, count), () -> ArithmeticRoutines.twice(ir, result));
        ir.ret(ir.get(result));
    }

    /** Shifts the bits that are to stay out of the top of the value, and into the bottom of the result. */
    static void shiftRight(Builder ir, Value value, Value count, boolean keepsSign) {
        Builder.Variable bits = ir.variable(value);
        Builder.Variable result = ir.variable(Constant.ZERO);
        if (keepsSign) {
            whenNegative(ir, value, () -> ir.set(result, Constant.MINUS_ONE));
        }
        repeat(ir, ir.sub(Constant.of(Integer.SIZE), lowFiveBits(ir, count)), () -> shiftPair(ir, result, bits));
        ir.ret(ir.get(result));
    }

    /** Long division. The quotient is shifted into the bottom of the dividend as that is shifted into the remainder. */
    static void divideUnsigned(Builder ir, Value dividend, Value divisor, boolean wantsQuotient) {
        ir.jumpIf(Condition.EQ, divisor, Constant.ZERO, ir.stopping(Reason.DIVISION_BY_ZERO));
        Builder.Variable bits = ir.variable(dividend);
        Builder.Variable remainder = ir.variable(Constant.ZERO);
        ArithmeticRoutines.eachBit(ir, () -> {
            shiftPair(ir, remainder, bits);
            whenUnsigned(ir, Condition.GE, ir.get(remainder), divisor, () -> {
                ir.set(remainder, ir.sub(ir.get(remainder), divisor));
                increment(ir, bits);
            });
        });
        ir.ret(ir.get(wantsQuotient ? bits : remainder));
    }

    /** Long multiplication into two words. A negative operand counts 2^32 too much in that, which is then taken off. */
    static void multiplyHigh(Builder ir, Value a, Value b, boolean isSigned) {
        Builder.Variable multiplier = ir.variable(b);
        Builder.Variable high = ir.variable(Constant.ZERO);
        Builder.Variable low = ir.variable(Constant.ZERO);
        ArithmeticRoutines.eachBit(ir, () -> {
            shiftPair(ir, high, low);
            whenNegative(ir, ir.get(multiplier), () -> {
                ir.set(low, ir.add(ir.get(low), a));
                whenUnsigned(ir, Condition.LT, ir.get(low), a, () -> increment(ir, high));
            });
            ArithmeticRoutines.twice(ir, multiplier);
        });
        if (isSigned) {
            whenNegative(ir, a, () -> ir.set(high, ir.sub(ir.get(high), b)));
            whenNegative(ir, b, () -> ir.set(high, ir.sub(ir.get(high), a)));
        }
        ir.ret(ir.get(high));
    }

    /** Shifts two words left by one bit, as if they were one number. */
    private static void shiftPair(Builder ir, Builder.Variable high, Builder.Variable low) {
        ArithmeticRoutines.twice(ir, high);
        whenNegative(ir, ir.get(low), () -> increment(ir, high));
        ArithmeticRoutines.twice(ir, low);
    }

    private static Value lowFiveBits(Builder ir, Value count) {
        return ir.apply(Op.AND, count, Integer.SIZE - 1);
    }

    private static void increment(Builder ir, Builder.Variable variable) {
        ir.set(variable, ir.add(ir.get(variable), 1));
    }

    private static void whenNegative(Builder ir, Value value, Runnable body) {
        ir.when(Condition.LT, value, Constant.ZERO, body);
    }

    /** Routines are linked after unsigned comparisons have been expanded, so this flips both sign bits by itself. */
    private static void whenUnsigned(Builder ir, Condition signed, Value a, Value b, Runnable body) {
        ir.when(signed, ir.add(a, Integer.MIN_VALUE), ir.add(b, Integer.MIN_VALUE), body);
    }

    private static void repeat(Builder ir, Value times, Runnable body) {
        Builder.Variable left = ir.variable(times);
        Block loop = ir.enter(new Block());
        ir.when(Condition.NE, ir.get(left), Constant.ZERO, () -> {
            body.run();
            ir.set(left, ir.add(ir.get(left), -1));
            ir.jump(loop);
        });
    }
}
