package workbench.runtime;

import java.util.Optional;

/**
 * Why a run stopped. Compiled images name their faults by these codes and IR text by these names, and both are kept in
 * users' files, so neither ever changes.
 */
public enum Reason {
    HALT(0, Ending.HALT, "halted"),
    DIVISION_BY_ZERO(1, Ending.FAULT, "division by zero"),
    STACK_OVERFLOW(2, Ending.FAULT, "stack overflow"),
    BAD_ADDRESS(3, Ending.FAULT, "address outside memory"),
    BAD_CHARACTER(4, Ending.FAULT, "the value printed is not a Unicode character"),
    BAD_INSTRUCTION(5, Ending.FAULT, "the word executed is not an instruction"),
    CODE_AS_DATA(6, Ending.FAULT, "an instruction word was read or written as data"),
    UNDEFINED_REGISTER(7, Ending.FAULT, "undefined register"),
    REWRITES_CODE(8, Ending.FAULT, "the program rewrites its own code, which this target cannot follow"),
    LEAVES_CODE(9, Ending.FAULT, "the program leaves its own code, which this target cannot follow"),
    MEMORY_TOO_SMALL(10, Ending.FAULT, "the program uses more memory than this target has room for"),
    STEP_LIMIT(11, Ending.STEP_LIMIT, "the step limit was reached"),
    RAISED(12, Ending.FAULT, "the program raised a fault"),
    BAD_INPUT(13, Ending.FAULT, "the input cannot be read"),
    END_OF_INPUT(14, Ending.END_OF_INPUT, "the input ran out"),
    INTERRUPTED(15, Ending.INTERRUPTED, "interrupted"),
    QUOTA_USED(16, Ending.HALT, "the program has run as many instructions as its language allows"),
    LEFT_PROGRAM(17, Ending.HALT, "the run left the program without an instruction that stops it"),
    OUT_OF_RANGE(18, Ending.HALT, "result out of range");

    private final int code;
    private final Ending ending;
    private final String text;

    Reason(int code, Ending ending, String text) {
        this.code = code;
        this.ending = ending;
        this.text = text;
    }

    public static Optional<Reason> withCode(int code) {
        for (Reason reason : values()) {
            if (reason.code == code) {
                return Optional.of(reason);
            }
        }
        return Optional.empty();
    }

    public int code() {
        return code;
    }

    public Ending ending() {
        return ending;
    }

    public String text() {
        return text;
    }
}
