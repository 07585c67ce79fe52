package workbench.ir.lower;

import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Value;
import workbench.runtime.Reason;

/** Arithmetic for machines that can only add. Doubling is their one shift, so bits are taken from the top. */
final class ArithmeticRoutines {
    private static final Constant SIGN = Constant.of(Integer.MIN_VALUE);

    private ArithmeticRoutines() {}

    /** For a machine that can compare but has no bitwise operation: the top bit is set when the number is negative. */
    static void and(Builder ir, Value first, Value second) {
        Builder.Variable a = ir.variable(first);
        Builder.Variable b = ir.variable(second);
        Builder.Variable result = ir.variable(Constant.ZERO);
        eachBit(ir, () -> {
            twice(ir, result);
            ir.when(
                    Condition.LT,
                    ir.get(a),
                    Constant.ZERO,
                    () -> ir.when(
                            Condition.LT, ir.get(b), Constant.ZERO, () -> ir.set(result, ir.add(ir.get(result), 1))));
            twice(ir, a);
            twice(ir, b);
        });
        ir.ret(ir.get(result));
    }

    /** Adds a doubling multiplicand for each set bit of the multiplier, and stops when none is left. */
    static void multiply(Builder ir, Value first, Value second) {
        Builder.Variable addend = ir.variable(first);
        Builder.Variable left = ir.variable(second);
        Builder.Variable bit = ir.variable(Constant.ONE);
        Builder.Variable product = ir.variable(Constant.ZERO);
        Block loop = ir.enter(new Block());
        ir.when(Condition.EQ, ir.get(left), Constant.ZERO, () -> ir.ret(ir.get(product)));
        ir.when(Condition.NE, ir.and(ir.get(left), ir.get(bit)), Constant.ZERO, () -> {
            ir.set(product, ir.add(ir.get(product), ir.get(addend)));
            ir.set(left, ir.sub(ir.get(left), ir.get(bit)));
        });
        twice(ir, addend);
        twice(ir, bit);
        ir.jump(loop);
    }

    /**
     * Long division of the magnitudes. The dividend is shifted out into the remainder as the quotient is shifted in.
     * The remainder stays below twice the divisor, so the sign of their difference compares them even at 2^31.
     */
    static void divide(Builder ir, Value dividend, Value divisor, boolean wantsQuotient) {
        ir.jumpIf(Condition.EQ, divisor, Constant.ZERO, ir.stopping(Reason.DIVISION_BY_ZERO));
        Builder.Variable bits = ir.variable(negatedIf(ir, sign(ir, dividend), dividend));
        Value minusDivisor = negatedIf(ir, sign(ir, ir.not(divisor)), divisor);
        Builder.Variable remainder = ir.variable(Constant.ZERO);
        eachBit(ir, () -> {
            twice(ir, remainder);
            ir.when(
                    Condition.NE,
                    sign(ir, ir.get(bits)),
                    Constant.ZERO,
                    () -> ir.set(remainder, ir.add(ir.get(remainder), 1)));
            twice(ir, bits);
            Value difference = ir.add(ir.get(remainder), minusDivisor);
            ir.when(Condition.EQ, sign(ir, difference), Constant.ZERO, () -> {
                ir.set(remainder, difference);
                ir.set(bits, ir.add(ir.get(bits), 1));
            });
        });
        Value negative = wantsQuotient ? ir.add(sign(ir, dividend), sign(ir, divisor)) : sign(ir, dividend);
        ir.ret(negatedIf(ir, negative, ir.get(wantsQuotient ? bits : remainder)));
    }

    /** Returns 0 unless {@code a < b}. The difference can only overflow when the signs differ, and then they decide. */
    static void less(Builder ir, Value a, Value b) {
        Value signOfA = sign(ir, a);
        ir.when(Condition.NE, signOfA, sign(ir, b), () -> ir.ret(signOfA));
        ir.ret(sign(ir, ir.sub(a, b)));
    }

    /** The same against a constant, whose sign is known, without a branch. */
    static Value lessThanConstant(Value a, int bound, Builder ir) {
        if (bound == 0) {
            return sign(ir, a);
        }
        Value difference = ir.add(a, -bound);
        return sign(ir, bound < 0 ? ir.and(a, difference) : ir.not(ir.and(ir.not(a), ir.not(difference))));
    }

    private static Value sign(Builder ir, Value value) {
        return ir.and(value, SIGN);
    }

    private static Value negatedIf(Builder ir, Value condition, Value value) {
        Builder.Variable result = ir.variable(value);
        ir.when(Condition.NE, condition, Constant.ZERO, () -> ir.set(result, ir.negate(value)));
        return ir.get(result);
    }

    static void twice(Builder ir, Builder.Variable variable) {
        Value value = ir.get(variable);
        ir.set(variable, ir.add(value, value));
    }

    /** Writes a loop of 32 rounds, counted by a bit that is doubled until it falls off the top. */
    static void eachBit(Builder ir, Runnable body) {
        Builder.Variable bit = ir.variable(Constant.ONE);
        Block loop = ir.enter(new Block());
        body.run();
        twice(ir, bit);
        ir.jumpIf(Condition.NE, ir.get(bit), Constant.ZERO, loop);
    }
}
