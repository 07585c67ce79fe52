package workbench.runtime.lc3101.pipeline;

import org.jspecify.annotations.Nullable;
import workbench.runtime.lc3101.Lc3101Op;

/**
 * A pipeline register.
 *
 * @param fetch where its word came from, or null for a bubble that was put in. A {@code cmov} that fails keeps its own
 * @param values those of its stage's fields, in their order. A truth is 1
 */
public record Latch(
        Stage stage, ControlWord instruction, @Nullable Fetch fetch, int... values) {
    public static final ControlWord BUBBLE = new ControlWord(Lc3101Op.NOOP.encode(0, 0, 0), Lc3101Op.NOOP);

    public int get(Field field) {
        return values[stage.fields().indexOf(field)];
    }

    public boolean matters(Field field) {
        return stage.matters(field, instruction);
    }

    public boolean holdsFailedMove() {
        return fetch != null && fetch.word() != instruction.word();
    }

    /** What it can forward. */
    public int result() {
        return get(stage == Stage.EX ? Field.ALU_RESULT : Field.WRITE_DATA);
    }

    Latch emptied() {
        return new Latch(stage, BUBBLE, null, values);
    }
}
