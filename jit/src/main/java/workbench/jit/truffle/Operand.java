package workbench.jit.truffle;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import workbench.backend.code.Variables;
import workbench.ir.Local;
import workbench.ir.Value;

/** A slot of the frame, or a number. */
record Operand(boolean isSlot, int number) {
    static Operand[] of(List<Value> values, Variables variables, LoadedModule module) {
        return values.stream()
                .map(value -> value instanceof Local
                        ? new Operand(true, variables.of(value))
                        : new Operand(false, module.heap.valueOf(value)))
                .toArray(Operand[]::new);
    }

    int read(VirtualFrame frame) {
        return isSlot ? frame.getInt(number) : number;
    }
}
