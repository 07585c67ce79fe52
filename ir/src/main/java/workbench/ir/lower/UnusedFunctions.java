package workbench.ir.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.pass.Pass;

/** Drops the functions that the entry never reaches. Even an image that is not optimised holds only those it uses. */
public final class UnusedFunctions implements Pass {
    @Override
    public boolean run(IrModule module) {
        Set<Function> reached = new HashSet<>(List.of(module.entry()));
        Deque<Function> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            for (Instruction instruction : pending.pop().instructions()) {
                if (instruction.op() == Op.CALL && reached.add(instruction.callee())) {
                    pending.push(instruction.callee());
                }
            }
        }
        return module.functions().retainAll(reached);
    }
}
