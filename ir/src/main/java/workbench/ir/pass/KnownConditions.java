package workbench.ir.pass;

import java.util.HashMap;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.Dominators;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;

/** Removes a branch whose test an earlier branch has settled on every path to it, such as a repeated bounds check. */
public final class KnownConditions extends FunctionPass {
    @Override
    protected boolean run(Function function) {
        Dominators dominators = new Dominators(function);
        Map<Computation, Block> holdsIn = new HashMap<>();
        boolean changed = false;
        for (Block block : dominators.preorder()) {
            Block from = dominators.onlyPredecessor(block);
            if (from != null && from.terminator().op() == Op.BR) {
                holdsIn.put(test(from.terminator(), from.edges().get(0).target() == block ? 0 : 1), block);
            }
            for (int edge = 0; edge < 2 && block.terminator().op() == Op.BR; edge++) {
                Block since = holdsIn.get(test(block.terminator(), edge));
                if (since != null && dominators.dominates(since, block)) {
                    block.terminate(Instruction.jump(
                            block.edges().get(edge), block.terminator().line()));
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** What is true when a branch takes this edge. */
    private static Computation test(Instruction branch, int edge) {
        return Computation.comparing(
                edge == 0 ? branch.condition() : branch.condition().negated(), branch.operands());
    }
}
