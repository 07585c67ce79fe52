package workbench.ir.pass;

import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;

/** Makes a branch on a comparison's 1 or 0 do the comparing itself. The same goes for a comparison of a comparison. */
public final class BranchFusion extends FunctionPass {
    @Override
    protected boolean run(Function function) {
        boolean changed = false;
        for (Instruction test : function.instructions()) {
            if ((test.op() == Op.BR || test.op() == Op.CMP)
                    && test.operand(0) instanceof Instruction comparison
                    && comparison.op() == Op.CMP
                    && test.operand(1) instanceof Constant constant) {
                boolean ifTrue = test.condition().holds(1, constant.value());
                if (ifTrue != test.condition().holds(0, constant.value())) {
                    test.become(test.op(), comparison.operand(0), comparison.operand(1))
                            .withLine(comparison.line());
                    test.with(
                            ifTrue
                                    ? comparison.condition()
                                    : comparison.condition().negated());
                    changed = true;
                }
            }
        }
        return changed;
    }
}
