package workbench.backend.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Edge;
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

        /** Whether a character may be read just as it is passed to a call or a jump, if nothing else happens in between. */
        default boolean foldsInput() {
            return false;
        }
    }

    /** Trees are walked by recursion, and a root's code is never split. */
    private static final int DEEPEST = 6;

    private final BitSet folded = new BitSet();
    private final int[] uses;

    /** Where a folded value would be computed, and how many calls, writes and sets of variables follow that place in its block. */
    private record Site(Block block, Instruction user, int depth, int callsAfter, int writesAfter, int setsAfter) {}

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
        int sets = 0;
        Instruction nextEffect = block.terminator();
        for (int i = instructions.size() - 1; i >= 0; i--) {
            Instruction instruction = instructions.get(i);
            Op op = instruction.op();
            calls += op == Op.CALL ? 1 : 0;
            writes += op.writesMemory() ? 1 : 0;
            sets += op == Op.SET ? 1 : 0;
            Site site = sites[instruction.id()];
            Site ofOperands = new Site(block, instruction, 1, calls, writes, sets);
            if (site != null
                    && site.block == block
                    && site.depth <= DEEPEST
                    && site.callsAfter == calls
                    && (op.isPure() || site.writesAfter == writes)
                    && (op == Op.GET ? site.setsAfter == sets : instruction.isRemovable())
                    && rule.folds(instruction, site.user, this)) {
                folded.set(instruction.id());
                ofOperands = new Site(block, instruction, site.depth + 1, calls, site.writesAfter, site.setsAfter);
            } else if (op == Op.GETC
                    && site != null
                    && site.user == nextEffect
                    && rule.foldsInput()
                    && isPassedOn(instruction, nextEffect)) {
                folded.set(instruction.id());
            }
            nextEffect = instruction.isRemovable() ? nextEffect : instruction;
            for (Value value : instruction.uses()) {
                if (value instanceof Instruction operand && uses[operand.id()] == 1) {
                    sites[operand.id()] = ofOperands;
                }
            }
        }
    }

    /** It must be computed just once. A first argument may be computed again after the others, and an unused one never. */
    private boolean isPassedOn(Instruction input, Instruction user) {
        if (user.op() != Op.JUMP) {
            return user.op() == Op.CALL
                    && (user.operand(0) != input || user.operands().size() == 1);
        }
        Edge edge = user.edges().get(0);
        return isUsed(edge.target().parameters().get(edge.arguments().indexOf(input)));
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
