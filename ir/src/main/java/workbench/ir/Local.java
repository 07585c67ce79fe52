package workbench.ir;

import org.jspecify.annotations.Nullable;

/**
 * A value that a function computes. There are no lists of uses: a pass says what replaces a value, and
 * {@link Function#tidy} rewrites all the uses in one sweep.
 */
public abstract sealed class Local implements Value permits Parameter, Instruction {
    private int id = -1;
    private Type type = Type.I32;
    private @Nullable Value replacement;

    @Override
    public final Type type() {
        return type;
    }

    final void setType(Type newType) {
        type = newType;
    }

    /** A number below {@link Function#localCount}, for tables beside the function. */
    public final int id() {
        return id;
    }

    final void number(int newId) {
        id = newId;
    }

    public final void replaceWith(Value value) {
        Value target = value.resolved();
        replacement = target == this ? null : target;
    }

    public final boolean isReplaced() {
        return replacement != null;
    }

    @Override
    public final Value resolved() {
        Value value = this;
        while (value instanceof Local local && local.replacement != null) {
            value = local.replacement;
        }
        if (replacement != null) {
            replacement = value;
        }
        return value;
    }
}
