package workbench.ir;

/** Something that an instruction can take as an operand. */
public sealed interface Value permits Constant, Address, Local {
    Type type();

    /** The value that stands for this one, now that passes may have replaced it. */
    default Value resolved() {
        return this;
    }

    /** Whether this is a constant, of either type, with this number. */
    default boolean is(int number) {
        return this instanceof Constant constant && constant.number() == number;
    }
}
