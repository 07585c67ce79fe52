package workbench.backend.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import workbench.ir.Block;
import workbench.ir.Dominators;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;

/**
 * Which values are still needed where. Each value is followed backward from its uses to its one definition, so the
 * work is in proportion to the answer, however many values and blocks there are.
 */
public final class Liveness {
    private final ExpressionTrees trees;
    private final List<List<Local>> liveIn = new ArrayList<>();

    public Liveness(Function function, ExpressionTrees trees) {
        this.trees = trees;
        List<Block> blocks = function.blocks();
        int[] home = new int[function.localCount()];
        Map<Local, List<Block>> usedElsewhere = new LinkedHashMap<>();
        for (Block block : blocks) {
            liveIn.add(new ArrayList<>());
            int end = block.terminator().id();
            Arrays.fill(home, end - block.body().size() - block.parameters().size(), end, block.id());
            for (Instruction root : trees.roots(block)) {
                for (Local leaf : trees.leaves(root.uses())) {
                    if (home[leaf.id()] != block.id()) {
                        usedElsewhere.putIfAbsent(leaf, new ArrayList<>());
                        requireNonNull(usedElsewhere.get(leaf)).add(block);
                    }
                }
            }
        }
        List<List<Block>> predecessors = Dominators.predecessors(function);
        for (Map.Entry<Local, List<Block>> uses : usedElsewhere.entrySet()) {
            Local value = uses.getKey();
            List<Block> pending = uses.getValue();
            while (!pending.isEmpty()) {
                Block block = pending.remove(pending.size() - 1);
                List<Local> live = in(block);
                if (block.id() != home[value.id()] && (live.isEmpty() || live.get(live.size() - 1) != value)) {
                    live.add(value);
                    pending.addAll(predecessors.get(block.id()));
                }
            }
        }
    }

    /** The values that are needed on entry to a block, other than its parameters. */
    public List<Local> in(Block block) {
        return liveIn.get(block.id());
    }

    /** The values that are needed after a block, other than those that its edges only pass on. */
    public Set<Local> out(Block block) {
        Set<Local> live = new LinkedHashSet<>();
        for (Edge edge : block.edges()) {
            live.addAll(in(edge.target()));
        }
        return live;
    }

    /** For each call in a block, the values that are needed after it, other than its result. */
    public Map<Instruction, List<Local>> acrossCalls(Block block) {
        Map<Instruction, List<Local>> across = new HashMap<>();
        Set<Local> live = out(block);
        List<Instruction> roots = trees.roots(block);
        for (int i = roots.size() - 1; i >= 0; i--) {
            Instruction root = roots.get(i);
            live.remove(root);
            if (root.op() == Op.CALL) {
                across.put(root, new ArrayList<>(live));
            }
            live.addAll(trees.leaves(root.uses()));
        }
        return across;
    }
}
