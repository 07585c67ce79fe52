package workbench.backend.lc3101;

import org.jspecify.annotations.Nullable;
import workbench.backend.image.Symbol;

/** Where a value is kept: in a cell of memory, or, without one, in a register. */
record Location(int register, @Nullable Symbol cell) {
    static Location in(int register) {
        return new Location(register, null);
    }

    static Location at(Symbol cell) {
        return new Location(0, cell);
    }

    boolean isRegister() {
        return cell == null;
    }
}
