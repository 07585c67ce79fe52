package workbench.runtime.lisp;

import org.jspecify.annotations.Nullable;

/** The forms that need no definition, and how a help line writes each. Their syntax is in {@code Lisp.g4}. */
public enum Builtin {
    ADD("+", true, "a ..."),
    MULTIPLY("*", true, "a ..."),
    SUBTRACT("-", true, "a b"),
    DIVIDE("/", true, "a b"),
    MOD("mod", true, "a b"),
    EQUAL("=", true, "a b"),
    GREATER(">", true, "a b"),
    GREATER_OR_EQUAL(">=", true, "a b"),
    IF("if", true, "condition then else"),
    SET("set", true, "name value"),
    LOOP("loop", true, "body"),
    PRINT("print", true, "string"),
    PRINTI("printi", true, "number"),
    PRINTC("printc", true, "character"),
    PRINTLINE("printline", true, ""),
    READCHAR("readchar", true, ""),
    READLINE("readline", true, ""),
    DEFUN("defun", true, "name (parameters) body"),
    LESS("<", false, "a b"),
    LESS_OR_EQUAL("<=", false, "a b"),
    NOT("not", false, "a"),
    AND("and", false, "a ..."),
    OR("or", false, "a ..."),
    PROGN("progn", false, "expression ..."),
    LET("let", false, "((name value) ...) body ..."),
    WHILE("while", false, "condition body ..."),
    ARRAY("array", false, "size"),
    AREF("aref", false, "array index"),
    ASET("aset", false, "array index value");

    /** The most characters that one {@code readline} takes. */
    public static final int LINE_LENGTH = 128;

    private final String text;

    private final boolean core;
    private final String arguments;

    Builtin(String text, boolean core, String arguments) {
        this.text = text;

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

    /** Whether the course's language has it. A program's own function wins over the others. */
    public boolean isCore() {
        return core;
    }

    public String form() {
        return "(" + (text + " " + arguments).strip() + ")";
    }
}
