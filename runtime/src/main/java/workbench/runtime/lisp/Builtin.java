package workbench.runtime.lisp;

import org.jspecify.annotations.Nullable;

/** The forms that need no definition, and how each is written. */
public enum Builtin {
    ADD("+", 1, Builtin.ANY, true, "a ..."),
    MULTIPLY("*", 1, Builtin.ANY, true, "a ..."),
    SUBTRACT("-", 1, 2, true, "a b"),
    DIVIDE("/", 2, 2, true, "a b"),
    MOD("mod", 2, 2, true, "a b"),
    EQUAL("=", 2, 2, true, "a b"),
    GREATER(">", 2, 2, true, "a b"),
    GREATER_OR_EQUAL(">=", 2, 2, true, "a b"),
    IF("if", 3, 3, true, "condition then else"),
    SET("set", 2, 2, true, "name value"),
    LOOP("loop", 1, 1, true, "body"),
    PRINT("print", 1, 1, true, "string"),
    PRINTI("printi", 1, 1, true, "number"),
    PRINTC("printc", 1, 1, true, "character"),
    PRINTLINE("printline", 0, 0, true, ""),
    READCHAR("readchar", 0, 0, true, ""),
    READLINE("readline", 0, 0, true, ""),
    DEFUN("defun", 3, 3, true, "name (parameters) body"),
    LESS("<", 2, 2, false, "a b"),
    LESS_OR_EQUAL("<=", 2, 2, false, "a b"),
    NOT("not", 1, 1, false, "a"),
    AND("and", 1, Builtin.ANY, false, "a ..."),
    OR("or", 1, Builtin.ANY, false, "a ..."),
    PROGN("progn", 1, Builtin.ANY, false, "expression ..."),
    LET("let", 2, Builtin.ANY, false, "((name value) ...) body ..."),
    WHILE("while", 1, Builtin.ANY, false, "condition body ..."),
    ARRAY("array", 1, 1, false, "size"),
    AREF("aref", 2, 2, false, "array index"),
    ASET("aset", 3, 3, false, "array index value");

    public static final int ANY = Integer.MAX_VALUE;

    /** The most characters that one {@code readline} takes. */
    public static final int LINE_LENGTH = 128;

    private final String text;
    private final int least;
    private final int most;
    private final boolean core;
    private final String arguments;

    Builtin(String text, int least, int most, boolean core, String arguments) {
        this.text = text;
        this.least = least;
        this.most = most;
        this.core = core;
        this.arguments = arguments;
    }

    public static @Nullable Builtin spelled(String text) {
        for (Builtin builtin : values()) {
            if (builtin.text.equals(text)) {
                return builtin;
            }
        }
        return null;
    }

    public String text() {
        return text;
    }

    public int leastArguments() {
        return least;
    }

    public int mostArguments() {
        return most;
    }

    /** Whether the course's language has it. A program's own function wins over the others. */
    public boolean isCore() {
        return core;
    }

    public String form() {
        return "(" + (text + " " + arguments).strip() + ")";
    }
}
