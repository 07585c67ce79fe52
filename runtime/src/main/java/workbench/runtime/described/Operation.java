package workbench.runtime.described;

/** What a node of an {@link Effect} does. Every value has 32 bits, and a node that has none gives 0. */
public enum Operation {
    CONSTANT,
    /** The value in a slot of the decoded instruction. */
    OPERAND,
    /** The part whose index is in a slot: the meaning of the row that a table operand has. */
    CHOOSE,
    /** The address of the instruction itself. */
    HERE,
    /** The address at which the run will go on. */
    NEXT,
    /** These three set that address. A call and a return say what the jump is meant as. */
    JUMP,
    CALL,
    RETURN,
    /** Gives a local its only value. */
    LET,
    LOCAL,
    /** A variable is a local that is assigned again. */
    SET_VARIABLE,
    VARIABLE,
    /** One of {@code size} registers from {@code number} on. Its last part is an index that is less than the size. */
    REGISTER,
    SET_REGISTER,
    /** Reaches {@code size} addresses of the memory with this {@code number}. Its last part is the address. */
    LOAD,
    STORE,
    /** The first address from its first part on whose word is not 0, or else its second part, where that segment ends. */
    FIND_WORD,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    DIVIDE_UNSIGNED,
    REMAINDER_UNSIGNED,
    MULTIPLY_HIGH,
    MULTIPLY_HIGH_UNSIGNED,
    AND,
    OR,
    XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_UNSIGNED,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    LESS_UNSIGNED,
    /** The low {@code size} bits, as a signed number. */
    SIGN_EXTEND,
    IF,
    /** Its parts in order, with the value of the last. */
    SEQUENCE,
    WHILE,
    /** Its part, which is too seldom reached to be worth compiling while a program runs. */
    RARELY,
    READ,
    /** Prints its parts: each {@link #TEXT} as it is, {@link #STEPS} as the count of steps, and any other in decimal. */
    PRINT,
    TEXT,
    STEPS,
    PRINT_CHARACTER,
    /** Its part, if it has one, is the exit status. */
    HALT,
    /** Its parts make the message, as for {@link #PRINT}. */
    FAULT,
    /** Says that simulators differ: from here on, as the text in its part tells, or without a part in the register of its number. */
    UNSPECIFIED;

    public boolean isJump() {
        return this == JUMP || this == CALL || this == RETURN;
    }

    public boolean isComparison() {
        return compareTo(EQUAL) >= 0 && compareTo(LESS_UNSIGNED) <= 0;
    }

    /** Whether its value comes from its two parts alone. */
    public boolean isBinary() {
        return compareTo(ADD) >= 0 && compareTo(LESS_UNSIGNED) <= 0;
    }

    public boolean isDivision() {
        return compareTo(DIVIDE) >= 0 && compareTo(REMAINDER_UNSIGNED) <= 0;
    }

    public boolean isInputOrOutput() {
        return this == READ || this == PRINT || this == PRINT_CHARACTER;
    }
}
