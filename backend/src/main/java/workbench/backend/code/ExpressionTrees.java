package workbench.backend.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Value;

/**
 * Groups a function's instructions into expression trees. An instruction with one use, later in its block, is folded
 * into that use: it is computed there, and needs no variable. All other instructions are roots.
 */
public final class ExpressionTrees {
    /** A target's say in what is folded. The user's later operands have been decided already. */
    public interface Rule {
        boolean folds(Instruction value, Instruction user, ExpressionTrees trees);
    }

    /** Trees are walked by recursion, and a root's code is never split. */
    private static final int DEEPEST = 6;

    private final BitSet folded = new BitSet();
    private final int[] uses;

    /** Where a folded value would be computed, and how many calls and writes follow that place in its block. */
    private record Site(Block block, Instruction user, int depth, int callsAfter, int writesAfter) {}

    public ExpressionTrees(Function function, Rule rule) {
        uses = function.useCounts();
        @Nullable Site[] sites = new Site[function.localCount()];
        for (Block block : function.blocks()) {
            fold(block, rule, sites);
        }
    }

    private void fold(Block block, Rule rule, @Nullable Site[] sites) {
        List<Instruction> instructions = block.instructions();
        int calls = 0;
        int writes = 0;
        for (int i = instructions.size() - 1; i >= 0; i--) {
            Instruction instruction = instructions.get(i);
            Op op = instruction.op();
            calls += op == Op.CALL ? 1 : 0;
            writes += op == Op.STORE || op == Op.POKE || op == Op.STORE8 || op == Op.STORE16 ? 1 : 0;
            Site site = sites[instruction.id()];
            Site ofOperands = new Site(block, instruction, 1, calls, writes);
            if (site != null
                    && site.block == block
                    && site.depth <= DEEPEST
                    && site.callsAfter == calls
                    && (op.isArithmetic() || site.writesAfter == writes)
                    && instruction.isRemovable()
                    && rule.folds(instruction, site.user, this)) {
                folded.set(instruction.id());
                ofOperands = new Site(block, instruction, site.depth + 1, calls, site.writesAfter);
            }
            for (Value value : instruction.uses()) {
                if (value instanceof Instruction operand && uses[operand.id()] == 1) {
                    sites[operand.id()] = ofOperands;
                }
            }
        }
    }

    public boolean isFolded(Value value) {
        return value instanceof Instruction instruction && folded.get(instruction.id());
    }

    public boolean isUsed(Local local) {
        return uses[local.id()] > 0;
    }

    /** A block's roots in order. The last is its terminator. */
    public List<Instruction> roots(Block block) {
        List<Instruction> roots = new ArrayList<>();
        for (Instruction instruction : block.body()) {
            if (!isFolded(instruction)) {
                roots.add(instruction);
            }
        }
        roots.add(block.terminator());
        return roots;
    }

    /** The locals that must be read to compute these values. */
    public List<Local> leaves(List<Value> values) {
        List<Local> leaves = new ArrayList<>();
        addLeaves(values, leaves);
        return leaves;
    }

    private void addLeaves(List<Value> values, List<Local> leaves) {
        for (Value value : values) {
            if (isFolded(value)) {
                addLeaves(((Instruction) value).operands(), leaves);
            } else if (value instanceof Local local) {
                leaves.add(local);
            }
        }
    }
}
