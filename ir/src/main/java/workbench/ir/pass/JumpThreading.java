package workbench.ir.pass;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import workbench.ir.Block;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Value;

/**
 * Skips blocks that only decide where to go. An edge whose arguments settle the decision goes straight to its outcome.
 * A jump to a block that only returns, or that tests a comparison passed to it, does that itself.
 */
public final class JumpThreading extends FunctionPass {
    @Override
    protected boolean run(Function function) {
        BitSet skippable = skippable(function);
        boolean changed = false;
        List<Block> blocks = function.blocks();
        // Backward, so that a chain of such blocks collapses in one pass.
        for (int i = blocks.size() - 1; i >= 0; i--) {
            Block block = blocks.get(i);
            for (int e = 0; e < block.edges().size(); e++) {
                Edge edge = block.edges().get(e);
                if (skippable.get(edge.target().id()) && edge.target().id() > i) {
                    changed |= thread(block, e);
                }
            }
        }
        return changed;
    }

    private static boolean thread(Block block, int index) {
        Edge edge = block.edges().get(index);
        Instruction decision = edge.target().terminator();
        List<Value> operands = substituted(decision.operands(), edge);
        Edge outcome = ConstantPropagation.decidedEdge(decision, operands);
        if (outcome != null) {
            block.edges().set(index, new Edge(outcome.target(), substituted(outcome.arguments(), edge)));
            return outcome.target() != edge.target();
        }
        boolean testsComparison = decision.op() == Op.BR
                && operands.get(0) != decision.operand(0)
                && operands.get(0) instanceof Instruction passed
                && passed.op() == Op.CMP;
        if (block.terminator().op() != Op.JUMP || !(decision.op() == Op.RET || testsComparison)) {
            return false;
        }
        Instruction copy = decision.copy();
        Collections.copy(copy.operands(), operands);
        for (Edge onward : copy.edges()) {
            Collections.copy(onward.arguments(), substituted(onward.arguments(), edge));
        }
        // A return loads its value, which comes from the line of the jump that passed it.
        block.terminate(
                testsComparison ? copy : copy.withLine(block.terminator().line()));
        return true;
    }

    /** The values as they are when the edge has been taken. */
    private static List<Value> substituted(List<Value> values, Edge edge) {
        List<Parameter> parameters = edge.target().parameters();
        List<Value> result = new ArrayList<>(values.size());
        for (Value value : values) {
            int index = value instanceof Parameter parameter && !parameters.isEmpty()
                    ? parameter.id() - parameters.get(0).id()
                    : -1;
            result.add(
                    index >= 0 && index < parameters.size() ? edge.arguments().get(index) : value);
        }
        return result;
    }

    /** The blocks with nothing but a terminator, whose parameters nothing else uses. */
    private static BitSet skippable(Function function) {
        int[] usesElsewhere = function.useCounts();
        BitSet skippable = new BitSet();
        for (Block block : function.blocks()) {
            if (block.body().isEmpty()) {
                int elsewhere = 0;
                for (Parameter parameter : block.parameters()) {
                    elsewhere += usesElsewhere[parameter.id()];
                }
                int first = block.terminator().id() - block.parameters().size();
                for (Value value : block.terminator().uses()) {
                    if (value instanceof Parameter parameter && parameter.id() >= first) {
                        elsewhere--;
                    }
                }
                skippable.set(block.id(), elsewhere == 0);
            }
        }
        return skippable;
    }
}
