package workbench.ir;

import org.jspecify.annotations.Nullable;

/** A number. It compares by hand, since a record's own {@code equals} takes milliseconds to link at start-up. */
public record Constant(int value) implements Value {
    public static final Constant ZERO = new Constant(0);
    public static final Constant ONE = new Constant(1);
    public static final Constant MINUS_ONE = new Constant(-1);

    public static Constant of(int value) {
        return new Constant(value);
    }

    public static Constant of(boolean truth) {
        return truth ? ONE : ZERO;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constant constant && constant.value == value;
    }

    @Override
    public int hashCode() {
        return value;
    }
}
