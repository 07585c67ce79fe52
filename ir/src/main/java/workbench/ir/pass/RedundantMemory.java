package workbench.ir.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.ir.Address;
import workbench.ir.Block;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Type;
import workbench.ir.Value;

/**
 * Removes a load of a word whose value is known, a store of the value that a word has, and a store that is overwritten
 * before anything can see it. It looks within a block, and on into blocks that only that block leads to. The two
 * words of an {@code i64} count as one, which overlaps the accesses to either.
 */
public final class RedundantMemory extends FunctionPass {
    /** How many words are remembered at once, which keeps the pass linear. */
    private static final int MOST_WORDS = 16;

    @Override
    protected boolean run(Function function) {
        int[] predecessors = function.predecessorCounts();
        Map<Block, List<Instruction>> inherited = new HashMap<>();
        boolean changed = false;
        for (Block block : function.blocks()) {
            List<Instruction> known = new ArrayList<>(inherited.getOrDefault(block, List.of()));
            changed |= forward(block, known);
            changed |= removeOverwritten(block);
            for (Edge edge : block.edges()) {
                if (predecessors[edge.target().id()] == 1 && !known.isEmpty()) {
                    inherited.put(edge.target(), known);
                }
            }
        }
        return changed;
    }

    /** {@code known} holds the last access to each word that is known. */
    private static boolean forward(Block block, List<Instruction> known) {
        boolean changed = false;
        for (Instruction instruction : block.body()) {
            if (instruction.op() == Op.CALL || instruction.op() == Op.STORE8 || instruction.op() == Op.STORE16) {
                known.clear();
            } else if (reads(instruction) || writes(instruction)) {
                instruction.resolveUses();
                Instruction last = sameWord(instruction, known);
                if (last != null && (reads(instruction) || word(last).equals(word(instruction)))) {
                    instruction.replaceWith(word(last));
                    changed = true;
                } else {
                    if (writes(instruction)) {
                        forgetAliases(instruction, known);
                    }
                    remember(instruction, known);
                }
            }
        }
        return changed;
    }

    private static boolean removeOverwritten(Block block) {
        List<Instruction> later = new ArrayList<>();
        boolean changed = false;
        for (int i = block.body().size() - 1; i >= 0; i--) {
            Instruction instruction = block.body().get(i);
            if (instruction.isReplaced()) {
                continue;
            }
            boolean isSafeStore = instruction.op().isStore() && instruction.isWithinBounds();
            if (isSafeStore && sameWord(instruction, later) != null) {
                instruction.replaceWith(Constant.ZERO);
                changed = true;
            } else if (isSafeStore) {
                remember(instruction, later);
            } else if (!instruction.isRemovable()) {
                later.clear();
            } else if (reads(instruction)) {
                forgetAliases(instruction, later);
            }
        }
        return changed;
    }

    private static void remember(Instruction access, List<Instruction> accesses) {
        if (accesses.size() == MOST_WORDS) {
            accesses.remove(0);
        }
        accesses.add(access);
    }

    private static @Nullable Instruction sameWord(Instruction access, List<Instruction> others) {
        for (Instruction other : others) {
            if (region(other) == region(access)
                    && other.accessType() == access.accessType()
                    && other.operand(0).equals(access.operand(0))) {
                return other;
            }
        }
        return null;
    }

    private static void forgetAliases(Instruction access, List<Instruction> others) {
        for (int i = others.size() - 1; i >= 0; i--) {
            if (region(others.get(i)) == region(access) && !areApart(access, others.get(i))) {
                others.remove(i);
            }
        }
    }

    private static boolean areApart(Instruction first, Instruction second) {
        if (first.operand(0) instanceof Constant a && second.operand(0) instanceof Constant b) {
            return a.number() + first.accessType().words() <= b.number()
                    || b.number() + second.accessType().words() <= a.number();
        }
        return first.operand(0) instanceof Address a
                && second.operand(0) instanceof Address b
                && !a.equals(b)
                && first.accessType() == Type.I32
                && second.accessType() == Type.I32;
    }

    private static boolean reads(Instruction instruction) {
        return instruction.op().isLoad() || instruction.op() == Op.PEEK;
    }

    private static boolean writes(Instruction instruction) {
        return instruction.op().isStore() || instruction.op() == Op.POKE;
    }

    /** Null stands for the memory that all objects share. */
    private static @Nullable Region region(Instruction access) {
        return access.op().accessesRegion() ? access.region() : null;
    }

    /** The value of the word after an access. */
    private static Value word(Instruction access) {
        return writes(access) ? access.operand(1).resolved() : access;
    }
}
