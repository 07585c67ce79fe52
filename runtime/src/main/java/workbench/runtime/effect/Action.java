package workbench.runtime.effect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An effect that reaches memory or the console, or ends the run. */
public sealed interface Action extends Effect {
    @Override
    default ValueType type() {
        return ValueType.NONE;
    }

    /** The value of some addresses in a row. */
    record Load(int memory, int size, Effect address) implements Action {
        public Load {
            ValueType.I32.require(address);
        }

        @Override
        public ValueType type() {
            return ValueType.ofAccess(size);
        }

        @Override
        public List<Effect> parts() {
            return List.of(address);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.load(this);
        }
    }

    /** Sets some addresses in a row. */
    record Store(int memory, int size, Effect value, Effect address) implements Action {
        public Store {
            ValueType.ofAccess(size).require(value);
            ValueType.I32.require(address);
        }

        @Override
        public List<Effect> parts() {
            return List.of(value, address);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.store(this);
        }
    }

    /** The next character of the input. */
    record Read() implements Action {
        @Override
        public ValueType type() {
            return ValueType.I32;
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.read(this);
        }
    }

    /** Each simulator may word a prompt in its own way. */
    record Print(Message message, boolean isPrompt) implements Action {
        @Override
        public List<Effect> parts() {
            return message.values();
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.print(this);
        }
    }

    /** Faults for a number that is no Unicode character. */
    record PrintCharacter(Effect character) implements Action {
        public PrintCharacter {
            ValueType.I32.require(character);
        }

        @Override
        public List<Effect> parts() {
            return List.of(character);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.printCharacter(this);
        }
    }

    /** Ends the run, perhaps with an exit status. */
    record Halt(@Nullable Effect status) implements Action {
        public Halt {
            if (status != null) {
                ValueType.I32.require(status);
            }
        }

        @Override
        public List<Effect> parts() {
            return status == null ? List.of() : List.of(status);
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.halt(this);
        }
    }

    /** Ends the run as a fault. */
    record Fault(Message message) implements Action {
        @Override
        public List<Effect> parts() {
            return message.values();
        }

        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.fault(this);
        }
    }

    /** Says that other simulators may do anything from here on, in words that follow "the program". */
    record UnspecifiedRun(String what) implements Action {
        @Override
        public <R> R accept(EffectVisitor<R> visitor) {
            return visitor.unspecifiedRun(this);
        }
    }
}
