package workbench.runtime.effect;

import java.util.ArrayList;
import java.util.List;

/**
 * What an instruction does, as a tree. Functions, devices, fixed registers and the cutting of values to their places'
 * widths have all been spelt out in it. A node checks the types of its parts as it is made, so every tree is well typed.
 */
public sealed interface Effect permits Expression, Control, Assignment, Action {
    ValueType type();

    /** In the order in which they are worked out, so an assignment has its value first. */
    default List<Effect> parts() {
        return List.of();
    }

    <R> R accept(EffectVisitor<R> visitor);

    /** What does nothing. As a value it is 0. */
    static Effect nothing() {
        return constant(0);
    }

    static Effect constant(int value) {
        return new Expression.Constant(ValueType.I32, value);
    }

    static Effect sequence(List<Effect> steps) {
        return steps.isEmpty()
                ? nothing()
                : steps.size() == 1 ? steps.get(0) : new Control.Sequence(List.copyOf(steps));
    }

    default boolean isConstant() {
        return this instanceof Expression.Constant;
    }

    default boolean is(long value) {
        return this instanceof Expression.Constant constant && constant.value() == value;
    }

    default boolean contains(Class<? extends Effect> kind) {
        for (Effect part : parts()) {
            if (part.contains(kind)) {
                return true;
            }
        }
        return kind.isInstance(this);
    }

    /** Its nodes of a kind, each after its own parts. */
    default <T extends Effect> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        collect(kind, found);
        return found;
    }

    private <T extends Effect> void collect(Class<T> kind, List<T> found) {
        for (Effect part : parts()) {
            part.collect(kind, found);
        }
        if (kind.isInstance(this)) {
            found.add(kind.cast(this));
        }
    }
}
