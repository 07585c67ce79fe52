package workbench.ir.pass;

import java.util.HashMap;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.Dominators;
import workbench.ir.Function;
import workbench.ir.Instruction;

/** Reuses the result of arithmetic that every path has done already. Had it faulted, the run would not be here. */
public final class CommonSubexpressions extends FunctionPass {
    private record Earlier(Instruction instruction, Block block) {}

    @Override
    protected boolean run(Function function) {
        Dominators dominators = new Dominators(function);
        Map<Computation, Earlier> computed = new HashMap<>();
        boolean changed = false;
        for (Block block : dominators.preorder()) {
            for (Instruction instruction : block.body()) {
                if (instruction.op().isPure()) {
                    Computation key = Computation.of(instruction);
                    Earlier earlier = computed.get(key);
                    if (earlier != null && dominators.dominates(earlier.block, block)) {
                        instruction.replaceWith(earlier.instruction);
                        changed = true;
                    } else {
                        computed.put(key, new Earlier(instruction, block));
                    }
                }
            }
        }
        return changed;
    }
}
