package workbench.ir.lower;

import java.util.LinkedHashSet;
import java.util.Set;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.pass.Pass;
import workbench.runtime.Reason;

/**
 * Makes each call and each round of a loop a step, in a module that does not count steps of its own. In IR text that says
 * it does, they are only shown to the counter, which ends the run if no steps come of them.
 */
public final class CallAndLoopCounting implements Pass {
    @Override
    public boolean run(IrModule module) {
        boolean countsItself = module.countsSteps();
        if (countsItself && !module.isFromText()) {
            return false;
        }
        module.countSteps(module.limit());
        for (Function function : module.functions()) {
            Set<Block> counted = new LinkedHashSet<>();
            if (function != module.entry()) {
                counted.add(function.entry());
            }
            for (Block block : function.blocks()) {
                for (Edge edge : block.edges()) {
                    if (edge.target().id() <= block.id()) {
                        counted.add(edge.target());
                    }
                }
            }
            Builder ir = new Builder(function);
            for (Block block : counted) {
                Block rest = block.splitOff();
                ir.at(block);
                ir.line(rest.instructions().get(0).line());
                if (countsItself) {
                    ir.emit(Op.ROUND);
                } else {
                    ir.checkStepBudget(1, ir.stopping(Reason.STEP_LIMIT));
                    ir.step(1, 0);
                }
                rest.instructions().forEach(ir::append);
            }
            ir.finish();
        }
        return true;
    }
}
