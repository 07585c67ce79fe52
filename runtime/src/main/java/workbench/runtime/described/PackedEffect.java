package workbench.runtime.described;

/** The kinds of node in a packed effect. A node is its kind, its own numbers, and then its parts. */
enum PackedEffect {
    CONSTANT,
    OPERAND_VALUE,
    HERE,
    NEXT,
    LOCAL,
    REGISTER,
    BINARY,
    SIGN_EXTEND,
    CONVERT,
    FLOATING_POINT,
    FIND_WORD,
    SEQUENCE,
    IF,
    CHOOSE,
    WHILE,
    RARELY,
    SET_LOCAL,
    SET_REGISTER,
    JUMP,
    UNSPECIFIED_REGISTER,
    LOAD,
    STORE,
    READ,
    PRINT,
    PRINT_CHARACTER,
    HALT,
    FAULT,
    UNSPECIFIED_RUN
}
