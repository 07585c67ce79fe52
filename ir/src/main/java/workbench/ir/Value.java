package workbench.ir;

/** Something that an instruction can take as an operand. */
public sealed interface Value permits Constant, Address, Local {
    /** The value that stands for this one, now that passes may have replaced it. */
    default Value resolved() {
        return this;
    }

    default boolean is(int number) {
        return this instanceof Constant constant && constant.value() == number;
    }
}
