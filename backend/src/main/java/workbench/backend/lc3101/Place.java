package workbench.backend.lc3101;

import org.jspecify.annotations.Nullable;
import workbench.backend.image.Symbol;

/** Where a value is kept: in a cell of memory, or, without one, in a register. */
record Place(int register, @Nullable Symbol cell) {
    static Place in(int register) {
        return new Place(register, null);
    }

    static Place at(Symbol cell) {
        return new Place(0, cell);
    }

    boolean isRegister() {
        return cell == null;
    }
}
