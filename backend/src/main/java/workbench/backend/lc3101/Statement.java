package workbench.backend.lc3101;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import workbench.backend.image.Symbol;
import workbench.runtime.lc3101.Lc3101Op;

/**
 * An instruction with its source line, or, without an op, the place of a label.
 *
 * @param last the destination register or the offset, to which the symbol's address or distance is added
 */
record Statement(
        @Nullable Lc3101Op op,
        int a,
        int b,
        int last,
        @Nullable Symbol symbol,
        int line) {
    static Statement label(Symbol label) {
        return new Statement(null, 0, 0, 0, label, 0);
    }

    static Statement jump(Symbol label, int line) {
        return new Statement(Lc3101Op.BEQ, 0, 0, 0, label, line);
    }

    /** The label that this is, or branches to. */
    Symbol target() {
        return requireNonNull(symbol);
    }
}
