package workbench.ir.pass;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.BlockParameters;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;

/** Replaces a branch that has only one outcome by a jump, and joins a block to the only block that leads to it. */
public final class BranchSimplification extends FunctionPass {
    @Override
    protected boolean run(Function function) {
        boolean changed = false;
        for (Block block : function.blocks()) {
            Edge only = onlyOutcome(block.terminator());
            if (only != null) {
                block.terminate(Instruction.jump(only, block.terminator().line()));
                changed = true;
            }
        }
        if (changed) {
            function.tidy();
        }
        changed |= BlockParameters.removeRedundant(function);
        return joinBlocks(function) || changed;
    }

    private static @Nullable Edge onlyOutcome(Instruction terminator) {
        List<Edge> edges = terminator.edges();
        if (terminator.op() == Op.BR && terminator.operand(0).equals(terminator.operand(1))) {
            return edges.get(terminator.condition().holds(0, 0) ? 0 : 1);
        }
        if (terminator.op() != Op.BR && terminator.op() != Op.SWITCH) {
            return null;
        }
        for (Edge edge : edges) {
            if (!edge.isSameAs(edges.get(0))) {
                return null;
            }
        }
        return edges.get(0);
    }

    /** A block with one predecessor has no parameters by now, as each was redundant. */
    private static boolean joinBlocks(Function function) {
        int[] predecessors = function.predecessorCounts();
        BitSet joined = new BitSet();
        for (Block block : function.blocks()) {
            while (!joined.get(block.id())
                    && block.terminator().op() == Op.JUMP
                    && predecessors[block.edges().get(0).target().id()] == 1) {
                Block next = block.edges().get(0).target();
                block.body().addAll(next.body());
                block.terminate(next.terminator());
                joined.set(next.id());
            }
        }
        return !joined.isEmpty();
    }
}
