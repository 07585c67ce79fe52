package workbench.ir;

import org.jspecify.annotations.Nullable;

/** A number. It compares by hand, since a record's own {@code equals} takes milliseconds to link at start-up. */
public record Constant(Type type, long number) implements Value {
    public static final Constant ZERO = of(0);
    public static final Constant ONE = of(1);
    public static final Constant MINUS_ONE = of(-1);

    public Constant {
        number = type.wrap(number);
    }

    public static Constant of(int value) {
        return new Constant(Type.I32, value);
    }

    public static Constant of(boolean truth) {
        return truth ? ONE : ZERO;
    }

    /** The constant of a type that has a number's low bits. */
    public static Constant of(Type type, long number) {
        return new Constant(type, number);
    }

    /** The number of an {@code i32}. Code that may meet either type asks for {@link #number}. */
    public int value() {
        if (type != Type.I32) {
            throw new IllegalStateException("the i64 " + number + " is taken for an i32");
        }
        return (int) number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constant constant && constant.number == number && constant.type == type;
    }

    @Override
    public int hashCode() {
        return type == Type.I32 ? (int) number : Long.hashCode(number);
    }
}
