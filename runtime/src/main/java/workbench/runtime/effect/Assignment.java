package workbench.runtime.effect;

import java.util.List;

/** An effect that changes a local or a register. It cannot fault, and compiled code can take it back. */
public sealed interface Assignment extends Effect {
    @Override
    default ValueType type() {
        return ValueType.NONE;
    }

    /** Gives a local its only value, or a variable another. */
    record SetLocal(Expression.Local local, Effect value) implements Assignment {
        public SetLocal {
            local.type().require(value);
        }

        @Override
        public List<Effect> parts() {
            return List.of(value);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.setLocal(this);
        }
    }

    /** Sets one of some registers in a row. The value has their type, and the index is less than their count. */
    record SetRegister(int first, int count, Effect value, Effect index) implements Assignment {
        public SetRegister {
            value.type().require(value);
            ValueType.I32.require(index);
        }

        @Override
        public List<Effect> parts() {
            return List.of(value, index);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.setRegister(this);
        }
    }

    /** Sets the address at which the run will go on. */
    record Jump(Intent intent, Effect target) implements Assignment {
        public Jump {
            ValueType.I32.require(target);
        }

        /** What the jump is meant as. It changes nothing about where it goes. */
        public enum Intent {
            PLAIN,
            CALL,
            RETURN
        }

        @Override
        public List<Effect> parts() {
            return List.of(target);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.jump(this);
        }
    }

    /** Says that other simulators may leave any value in a register. Ours keeps it as it is. */
    record UnspecifiedRegister(int register) implements Assignment {
        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.unspecifiedRegister(this);
        }
    }
}
