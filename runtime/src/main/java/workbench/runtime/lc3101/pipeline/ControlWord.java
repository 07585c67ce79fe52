package workbench.runtime.lc3101.pipeline;

import org.jspecify.annotations.Nullable;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;

/**
 * A word as the pipeline's control sees it.
 *
 * @param op null for data
 */
public record ControlWord(int word, @Nullable Lc3101Op op) {
    public static ControlWord of(int word, Lc3101Dialect dialect) {
        return new ControlWord(word, Lc3101Word.isInstruction(word) ? dialect.op(word) : null);
    }

    public int a() {
        return Lc3101Word.a(word);
    }

    public int b() {
        return Lc3101Word.b(word);
    }

    public boolean isAlu() {
        return op != null && op.fields() == Lc3101Op.Fields.THREE_REGISTERS;
    }

    public boolean reachesMemory() {
        return op == Lc3101Op.LW || op == Lc3101Op.SW;
    }

    public boolean readsA() {
        return readsB() || op == Lc3101Op.LW;
    }

    public boolean readsB() {
        return isAlu() || op == Lc3101Op.SW || op == Lc3101Op.BEQ;
    }

    /** The register that it writes, or -1. */
    public int written() {
        return isAlu() ? Lc3101Word.destination(word) : op == Lc3101Op.LW ? b() : -1;
    }
}
