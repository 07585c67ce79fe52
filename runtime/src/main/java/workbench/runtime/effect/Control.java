package workbench.runtime.effect;

import java.util.List;

/** An effect that decides which of its parts are carried out, and how often. */
public sealed interface Control extends Effect {
    /** Alternatives have a value only if it is of one type in all of them. */
    private static ValueType sharedType(List<Effect> alternatives) {
        for (Effect alternative : alternatives) {
            if (alternative.type() != alternatives.get(0).type()) {
                return ValueType.NONE;
            }
        }
        return alternatives.isEmpty() ? ValueType.NONE : alternatives.get(0).type();
    }

    /** One or more steps in order, with the value of the last. */
    record Sequence(List<Effect> parts) implements Control {
        public Effect last() {
            return parts.get(parts.size() - 1);
        }

        @Override
        public ValueType type() {
            return last().type();
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.sequence(this);
        }
    }

    /** Any condition but 0 is true. */
    record If(ValueType type, Effect condition, Effect then, Effect otherwise) implements Control {
        public If {
            condition.type().require(condition);
        }

        public If(Effect condition, Effect then, Effect otherwise) {
            this(sharedType(List.of(then, otherwise)), condition, then, otherwise);
        }

        @Override
        public List<Effect> parts() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    /** The part whose index is in a slot: the meaning of the row that a table operand has. */
    record Choose(int slot, List<Effect> parts) implements Control {
        @Override
        public ValueType type() {
            return sharedType(parts);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.choose(this);
        }
    }

    /** Any condition but 0 is true. */
    record While(Effect condition, Effect body) implements Control {
        public While {
            condition.type().require(condition);
        }

        @Override
        public ValueType type() {
            return ValueType.NONE;
        }

        @Override
        public List<Effect> parts() {
            return List.of(condition, body);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.loop(this);
        }
    }

    /** What is too seldom reached to be worth compiling while a program runs. */
    record Rarely(Effect effect) implements Control {
        @Override
        public ValueType type() {
            return effect.type();
        }

        @Override
        public List<Effect> parts() {
            return List.of(effect);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.rarely(this);
        }
    }
}
