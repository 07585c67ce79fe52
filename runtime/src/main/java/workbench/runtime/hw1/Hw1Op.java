package workbench.runtime.hw1;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instruction set: each instruction's code, the cells that it takes, and the registers that it needs defined. */
public enum Hw1Op {
    HALT(0, 1, "", "halt"),
    LOAD_R1(1, 2, "", "R1 = x"),
    LOAD_R2(2, 2, "", "R2 = x"),
    FETCH_R1(3, 2, "", "R1 = [x]"),
    FETCH_R2(4, 2, "", "R2 = [x]"),
    COPY(5, 1, "2", "R1 = R2"),
    FETCH_INDIRECT(6, 1, "2", "R1 = [R2]"),
    STORE_INDIRECT(7, 1, "12", "[R1] = R2"),
    STORE(8, 2, "1", "[x] = R1"),
    JUMP(9, 2, "", "jump to x"),
    JUMP_UNLESS_ZERO(10, 2, "1", "jump to x if R1 is not 0"),
    ADD(11, 1, "12", "R1 = R1 + R2"),
    SUBTRACT(12, 1, "12", "R1 = R1 - R2"),
    MULTIPLY(13, 1, "12", "R1 = R1 * R2"),
    DIVIDE(14, 1, "12", "R1 = R1 / R2"),
    NEGATE(15, 1, "1", "R1 = -R1"),
    COMPARE(16, 1, "12", "R1 = compare(R1, R2)");

    private static final List<Hw1Op> BY_CODE = List.of(values());

    private final int code;
    private final int cells;
    private final boolean readsR1;
    private final boolean readsR2;
    private final String form;

    Hw1Op(int code, int cells, String reads, String form) {
        this.code = code;
        this.cells = cells;
        this.readsR1 = reads.contains("1");
        this.readsR2 = reads.contains("2");
        this.form = form;
    }

    public static @Nullable Hw1Op withCode(int code) {
        return code >= 0 && code < BY_CODE.size() ? BY_CODE.get(code) : null;
    }

    public int code() {
        return code;
    }

    public int cells() {
        return cells;
    }

    public boolean readsR1() {
        return readsR1;
    }

    public boolean readsR2() {
        return readsR2;
    }

    /** The instruction in words, with {@code x} for the cell after it. */
    public String form() {
        return form;
    }

    /** The instruction at an address in words, with its operand filled in. */
    String text(int[] sequence, int address) {
        return form.replace("x", address + 1 < sequence.length ? Integer.toString(sequence[address + 1]) : "?");
    }
}
