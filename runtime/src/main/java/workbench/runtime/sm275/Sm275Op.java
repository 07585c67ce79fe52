package workbench.runtime.sm275;

/** The instruction set, with the operands of each instruction as the course writes them. */
public enum Sm275Op {
    READ("n, Mk"),
    WRITE("x"),
    MOVE("x, y"),
    ADD("x, y"),
    SUB("x, y"),
    MULT("x, y"),
    DIV("x, y"),
    MOD("x, y"),
    COMP("Rj, Rk"),
    PRINTS(""),
    QUIT(""),
    /** Stands for a line that is wrong, and prints {@code ???}. */
    WRONG("");

    private final String operands;

    Sm275Op(String operands) {
        this.operands = operands;
    }

    public String form() {
        return (name() + " " + operands).strip();
    }
}
