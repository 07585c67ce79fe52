package workbench.isa.notation;

import java.util.ArrayList;
import java.util.List;
import workbench.runtime.described.EffectInterpreter;
import workbench.runtime.described.Width;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Message;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

/** Builds the small trees that much of the notation comes down to. Where two widths meet, the narrower value is widened. */
final class Effects {
    private Effects() {}

    /** An operator on two values, which is worked out if both are constants and it cannot fail. A shift has its left side's width. */
    static Effect binary(Operator operator, Effect left, Effect right) {
        ValueType type = operator.isShift() ? left.type() : left.type().widerOf(right.type());
        Effect effect = new Expression.Binary(operator, converted(left, type), converted(right, type));
        return left.isConstant() && right.isConstant() && !(operator.isDivision() && right.is(0))
                ? evaluated(effect)
                : effect;
    }

    static Effect binary(Operator operator, Effect left, int right) {
        return binary(operator, left, Effect.constant(right));
    }

    private static Effect evaluated(Effect effect) {
        return new Expression.Constant(effect.type(), new EffectInterpreter(0, null).run(effect, new long[0], 0, 0));
    }

    /** The number of a constant. */
    static long valueOf(Effect constant) {
        return ((Expression.Constant) constant).value();
    }

    /** The same number in 64 bits, or its low half in 32. */
    static Effect converted(Effect value, ValueType type) {
        return converted(value, type, true);
    }

    static Effect converted(Effect value, ValueType type, boolean isSigned) {
        if (value.type() == type) {
            return value;
        }
        Effect effect = new Expression.Convert(type, isSigned, value);
        return value.isConstant() ? evaluated(effect) : effect;
    }

    /** Alternatives that all have a value get it in one width. */
    static List<Effect> alike(List<Effect> alternatives) {
        ValueType widest = alternatives.stream().map(Effect::type).reduce(ValueType.NONE, ValueType::widerOf);
        return alternatives.stream().anyMatch(alternative -> alternative.type() == ValueType.NONE)
                ? alternatives
                : alternatives.stream()
                        .map(alternative -> converted(alternative, widest))
                        .toList();
    }

    static Effect choice(Effect condition, Effect then, Effect otherwise) {
        List<Effect> arms = alike(List.of(then, otherwise));
        return condition.isConstant()
                ? arms.get(condition.is(0) ? 1 : 0)
                : new Control.If(condition, arms.get(0), arms.get(1));
    }

    /** 1 if a value is not 0. */
    static Effect truth(Effect value) {
        return value.type() == ValueType.I32 && isTruth(value) ? value : binary(Operator.NOT_EQUAL, value, 0);
    }

    private static boolean isTruth(Effect value) {
        return (value instanceof Expression.Binary binary && binary.operator().isComparison())
                || value.is(0)
                || value.is(1)
                || (value instanceof Control.If choice && isTruth(choice.then()) && isTruth(choice.otherwise()));
    }

    /** Some low bits as a signed number, in the narrowest width that has room for them. */
    static Effect signExtended(Effect value, int bits) {
        Effect sized = converted(value, ValueType.holding(bits));
        Effect effect = new Expression.SignExtend(sized.type(), bits, sized);
        return bits == sized.type().bits() ? sized : sized.isConstant() ? evaluated(effect) : effect;
    }

    /** Some bits of a value, in the narrowest width that has room for them. */
    static Effect bits(Effect value, int low, int count) {
        Effect shifted = converted(
                low == 0 ? value : binary(Operator.SHIFT_RIGHT_UNSIGNED, value, low), ValueType.holding(count));
        return count == shifted.type().bits()
                ? shifted
                : binary(Operator.AND, shifted, new Expression.Constant(shifted.type(), ones(count)));
    }

    static long ones(int count) {
        return -1L >>> (Long.SIZE - count);
    }

    /** A value as a place of some width holds it. */
    static Effect fitted(Effect value, Width width) {
        if (!width.isDecimal()) {
            return width.isSigned() ? signExtended(value, width.size()) : bits(value, 0, width.size());
        }
        return converted(
                width.isSigned()
                        ? binary(Operator.REMAINDER, value, (int) width.patterns())
                        : wrapped(value, (int) width.patterns()),
                ValueType.I32);
    }

    /** A value brought into 0 to one less than a size. */
    static Effect wrapped(Effect value, int size) {
        return Integer.bitCount(size) == 1
                ? binary(Operator.AND, value, size - 1)
                : binary(Operator.REMAINDER, binary(Operator.ADD, binary(Operator.REMAINDER, value, size), size), size);
    }

    /** Whether a value is among some in a row. */
    static Effect isWithin(Effect value, int first, int count) {
        return binary(Operator.LESS_UNSIGNED, first == 0 ? value : binary(Operator.SUBTRACT, value, first), count);
    }

    /** Some steps, and then a value. */
    static Effect after(List<Effect> steps, Effect value) {
        List<Effect> all = new ArrayList<>(steps);
        all.add(value);
        return Effect.sequence(all);
    }

    /** An effect without a value, such as a fault, where one is needed. It gives 0. */
    static Effect asValue(Effect action) {
        return after(List.of(action), Effect.nothing());
    }

    static Effect fault(String message) {
        return new Action.Fault(new Message(Message.Piece.of(message)));
    }
}
