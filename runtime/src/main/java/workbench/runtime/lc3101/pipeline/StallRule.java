package workbench.runtime.lc3101.pipeline;

/** When an instruction waits for the {@code lw} before it. */
public enum StallRule {
    /** If it reads the register that is being loaded. */
    NEEDED,
    /** If either of its register fields names that register, whatever its opcode. */
    TEXTBOOK;

    public StallRule other() {
        return this == NEEDED ? TEXTBOOK : NEEDED;
    }
}
