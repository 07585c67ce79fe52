package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import workbench.runtime.described.Effect;
import workbench.runtime.described.EffectInterpreter;
import workbench.runtime.described.Operation;
import workbench.runtime.described.Width;

/** Builds the small trees that much of the notation comes down to. */
final class Effects {
    private Effects() {}

    /** An operation on two values, which is worked out if both are constants and it cannot fail. */
    static Effect binary(Operation operation, Effect left, Effect right) {
        Effect effect = Effect.of(operation, left, right);
        return left.isConstant() && right.isConstant() && !(operation.isDivision() && right.is(0))
                ? evaluated(effect)
                : effect;
    }

    static Effect binary(Operation operation, Effect left, int right) {
        return binary(operation, left, Effect.constant(right));
    }

    private static Effect evaluated(Effect effect) {
        return Effect.constant(new EffectInterpreter(0, null).run(effect, new int[0], 0, 0));
    }

    static Effect choice(Effect condition, Effect then, Effect otherwise) {
        return condition.isConstant()
                ? condition.is(0) ? otherwise : then
                : Effect.of(Operation.IF, condition, then, otherwise);
    }

    /** 1 if a value is not 0. */
    static Effect truth(Effect value) {
        return isTruth(value) ? value : binary(Operation.NOT_EQUAL, value, 0);
    }

    private static boolean isTruth(Effect value) {
        return value.operation().isComparison()
                || value.is(0)
                || value.is(1)
                || (value.operation() == Operation.IF && isTruth(value.part(1)) && isTruth(value.part(2)));
    }

    static Effect signExtended(Effect value, int bits) {
        Effect effect = new Effect(Operation.SIGN_EXTEND, 0, bits, "", value);
        return bits == Integer.SIZE ? value : value.isConstant() ? evaluated(effect) : effect;
    }

    static Effect bits(Effect value, int low, int count) {
        Effect shifted = low == 0 ? value : binary(Operation.SHIFT_RIGHT_UNSIGNED, value, low);
        return count == Integer.SIZE ? shifted : binary(Operation.AND, shifted, -1 >>> (Integer.SIZE - count));
    }

    /** A value as a place of some width holds it. */
    static Effect fitted(Effect value, Width width) {
        if (!width.isDecimal()) {
            return width.isSigned() ? signExtended(value, width.size()) : bits(value, 0, width.size());
        }
        return width.isSigned()
                ? binary(Operation.REMAINDER, value, (int) width.patterns())
                : wrapped(value, (int) width.patterns());
    }

    /** A value brought into 0 to one less than a size. */
    static Effect wrapped(Effect value, int size) {
        return Integer.bitCount(size) == 1
                ? binary(Operation.AND, value, size - 1)
                : binary(
                        Operation.REMAINDER,
                        binary(Operation.ADD, binary(Operation.REMAINDER, value, size), size),
                        size);
    }

    /** Whether a value is among some in a row. */
    static Effect isWithin(Effect value, int first, int count) {
        return binary(Operation.LESS_UNSIGNED, first == 0 ? value : binary(Operation.SUBTRACT, value, first), count);
    }

    /** Some steps, and then a value. */
    static Effect after(List<Effect> steps, Effect value) {
        List<Effect> all = new ArrayList<>(steps);
        all.add(value);
        return Effect.sequence(all);
    }

    static Effect fault(String message) {
        return Effect.of(Operation.FAULT, Effect.text(message));
    }
}
