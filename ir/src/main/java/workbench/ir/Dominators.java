package workbench.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which blocks lie on every path to which, by the iteration of Cooper, Harvey and Kennedy. It stays true until the
 * function's edges change.
 */
public final class Dominators {
    private final List<Block> blocks;
    private final List<List<Block>> predecessors;
    private final int[] parent;
    private final int[] depth;
    private final int[] subtreeSize;
    private final int[] preorderIndex;

    public Dominators(Function function) {
        blocks = function.blocks();
        predecessors = predecessors(function);
        parent = new int[blocks.size()];
        depth = new int[blocks.size()];
        subtreeSize = new int[blocks.size()];
        preorderIndex = new int[blocks.size()];
        findParents();
        numberTree();
    }

    /** For each block, by its id, the block of each edge that leads to it, in the function's order. */
    public static List<List<Block>> predecessors(Function function) {
        List<List<Block>> predecessors = new ArrayList<>();
        for (int i = 0; i < function.blocks().size(); i++) {
            predecessors.add(new ArrayList<>(2));
        }
        for (Block block : function.blocks()) {
            for (Edge edge : block.edges()) {
                predecessors.get(edge.target().id()).add(block);
            }
        }
        return predecessors;
    }

    public boolean dominates(Block above, Block below) {
        int distance = preorderIndex[below.id()] - preorderIndex[above.id()];
        return distance >= 0 && distance < subtreeSize[above.id()];
    }

    /** The blocks in an order in which each is followed at once by all that it dominates. */
    public List<Block> preorder() {
        Block[] order = new Block[blocks.size()];
        for (Block block : blocks) {
            order[preorderIndex[block.id()]] = block;
        }
        return Arrays.asList(order);
    }

    /** How many other blocks dominate this one. */
    public int depth(Block block) {
        return depth[block.id()];
    }

    /** The block that the only edge to this one comes from, or null if there is not just one. */
    public @Nullable Block onlyPredecessor(Block block) {
        List<Block> from = predecessors.get(block.id());
        return from.size() == 1 ? from.get(0) : null;
    }

    /** For each block, by its id, the blocks where its dominance ends. */
    List<List<Block>> frontiers() {
        List<List<Block>> frontiers = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            frontiers.add(new ArrayList<>(1));
        }
        for (Block block : blocks) {
            for (Block predecessor : predecessors.get(block.id())) {
                for (int runner = predecessor.id(); runner != parent[block.id()]; runner = parent[runner]) {
                    List<Block> frontier = frontiers.get(runner);
                    if (!frontier.isEmpty() && frontier.get(frontier.size() - 1) == block) {
                        break;
                    }
                    frontier.add(block);
                }
            }
        }
        return frontiers;
    }

    private void findParents() {
        Arrays.fill(parent, 1, parent.length, -1);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int block = 1; block < parent.length; block++) {
                int common = -1;
                List<Block> from = predecessors.get(block);
                // Deepest first, so that a block with many predecessors climbs the tree once rather than for each.
                for (int i = from.size() - 1; i >= 0; i--) {
                    int predecessor = from.get(i).id();
                    if (parent[predecessor] >= 0) {
                        common = common < 0 ? predecessor : commonAncestor(common, predecessor);
                    }
                }
                changed |= parent[block] != common;
                parent[block] = common;
            }
        }
    }

    private int commonAncestor(int first, int second) {
        int a = first;
        int b = second;
        while (a != b) {
            if (a > b) {
                a = parent[a];
            } else {
                b = parent[b];
            }
        }
        return a;
    }

    /** A parent comes before its children in reverse postorder, so two sweeps do what a recursive walk would. */
    private void numberTree() {
        Arrays.fill(subtreeSize, 1);
        for (int block = parent.length - 1; block > 0; block--) {
            subtreeSize[parent[block]] += subtreeSize[block];
        }
        int[] nextFree = new int[parent.length];
        nextFree[0] = 1;
        for (int block = 1; block < parent.length; block++) {
            depth[block] = depth[parent[block]] + 1;
            preorderIndex[block] = nextFree[parent[block]];
            nextFree[parent[block]] += subtreeSize[block];
            nextFree[block] = preorderIndex[block] + 1;
        }
    }
}
