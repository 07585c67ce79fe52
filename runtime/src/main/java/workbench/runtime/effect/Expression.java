package workbench.runtime.effect;

import java.util.List;
import workbench.runtime.ieee754.FloatFormat;
import workbench.runtime.ieee754.FloatOperation;

/** An effect that gives a value and changes nothing. Only a division can fault. */
public sealed interface Expression extends Effect {
    @Override
    default ValueType type() {
        return ValueType.I32;
    }

    /** A number. */
    record Constant(ValueType type, long value) implements Expression {
        public Constant {
            value = type.wrap(value);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /** The value in a slot of the decoded instruction. */
    record OperandValue(ValueType type, int slot) implements Expression {
        public OperandValue(int slot) {
            this(ValueType.I32, slot);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.operandValue(this);
        }
    }

    /** The address of the instruction itself. */
    record Here() implements Expression {
        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.here(this);
        }
    }

    /** The address at which the run will go on. */
    record Next() implements Expression {
        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.next(this);
        }
    }

    /** A local is given its value once, unless it is a variable. */
    record Local(ValueType type, int index, boolean isVariable) implements Expression {
        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.local(this);
        }
    }

    /** One of some registers in a row. The index is less than their count. */
    record Register(ValueType type, int first, int count, Effect index) implements Expression {
        public Register {
            ValueType.I32.require(index);
        }

        public Register(ValueType type, int only) {
            this(type, only, 1, Effect.constant(0));
        }

        @Override
        public List<Effect> parts() {
            return List.of(index);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.register(this);
        }
    }

    /** An operator on two values of one type. */
    record Binary(ValueType operandType, Operator operator, Effect left, Effect right) implements Expression {
        public Binary {
            operandType.require(left, right);
        }

        public Binary(Operator operator, Effect left, Effect right) {
            this(left.type(), operator, left, right);
        }

        @Override
        public ValueType type() {
            return operator.isComparison() ? ValueType.I32 : operandType;
        }

        @Override
        public List<Effect> parts() {
            return List.of(left, right);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.binary(this);
        }
    }

    /** The low bits of a value, as a signed number. */
    record SignExtend(ValueType type, int lowBits, Effect value) implements Expression {
        public SignExtend {
            type.require(value);
        }

        @Override
        public List<Effect> parts() {
            return List.of(value);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.signExtend(this);
        }
    }

    /** A value in the other width: its low half, or itself with its sign or with zeros in front. */
    record Convert(ValueType type, boolean isSigned, Effect value) implements Expression {
        public Convert {
            (type == ValueType.I32 ? ValueType.I64 : ValueType.I32).require(value);
        }

        @Override
        public List<Effect> parts() {
            return List.of(value);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.convert(this);
        }
    }

    /**
     * An IEEE 754 operation on bit patterns. Its last part is the code of a rounding mode, if it rounds.
     *
     * @param givesFlags whether its value is the flags that the operation raises, and not its result
     */
    record FloatingPoint(FloatFormat format, FloatOperation operation, boolean givesFlags, List<Effect> parts)
            implements Expression {
        public FloatingPoint {
            for (int i = 0; i < parts.size(); i++) {
                ValueType.holding(i < operation.arity() ? operation.operandBits(format) : Integer.SIZE)
                        .require(parts.get(i));
            }
        }

        @Override
        public ValueType type() {
            return givesFlags ? ValueType.I32 : ValueType.holding(operation.resultBits(format));
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.floatingPoint(this);
        }
    }

    /** The first address from one on whose word is not 0, or else the end of its segment. */
    record FindWord(int memory, Effect from, Effect end) implements Expression {
        public FindWord {
            ValueType.I32.require(from, end);
        }

        @Override
        public List<Effect> parts() {
            return List.of(from, end);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.findWord(this);
        }
    }
}
