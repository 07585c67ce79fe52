package workbench.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** A directed graph on the numbers from 0, which finds its cycles. Blocks, calls and machine addresses all make one. */
public final class Graph {
    /** How many loops deep a nest is taken apart. Each level costs a pass over the nest. */
    private static final int DEEPEST_NEST = 12;

    private final int[][] successors;
    private final int[] index;
    private final int[] lowest;
    private final int[] nextEdge;

    public Graph(int[][] successors) {
        this.successors = successors;
        this.index = new int[successors.length];
        this.lowest = new int[successors.length];
        this.nextEdge = new int[successors.length];
        Arrays.fill(index, Integer.MAX_VALUE);
    }

    public static Graph ofBlocks(Function function) {
        int[][] successors = new int[function.blocks().size()][];
        for (Block block : function.blocks()) {
            successors[block.id()] = new int[block.edges().size()];
            for (int i = 0; i < block.edges().size(); i++) {
                successors[block.id()][i] = block.edges().get(i).target().id();
            }
        }
        return new Graph(successors);
    }

    /** The strongly connected components, each sorted, and each before those that it leads to. */
    public List<int[]> components() {
        int[] all = new int[successors.length];
        for (int node = 0; node < all.length; node++) {
            all[node] = node;
        }
        return components(all);
    }

    public boolean isCycle(int[] component) {
        for (int successor : successors[component[0]]) {
            if (successor == component[0]) {
                return true;
            }
        }
        return component.length > 1;
    }

    /**
     * Divides the nodes into the largest loop nests that weigh no more than a limit, and single nodes. A nest that is
     * too heavy loses its first node, which breaks its outer loop and leaves the inner ones whole.
     */
    public List<int[]> nests(int[] weights, int limit) {
        List<int[]> nests = new ArrayList<>();
        addNests(components(), weights, limit, 0, nests);
        return nests;
    }

    /** How many loops lie around each node. */
    public int[] loopDepths() {
        int[] depths = new int[successors.length];
        Deque<int[]> pending = new ArrayDeque<>(components());
        while (!pending.isEmpty()) {
            int[] component = pending.pop();
            if (isCycle(component) && depths[component[0]] < DEEPEST_NEST) {
                for (int node : component) {
                    depths[node]++;
                }
                pending.addAll(components(Arrays.copyOfRange(component, 1, component.length)));
            }
        }
        return depths;
    }

    private void addNests(List<int[]> components, int[] weights, int limit, int depth, List<int[]> nests) {
        for (int[] component : components) {
            long weight = 0;
            for (int node : component) {
                weight += weights[node];
            }
            if (weight <= limit) {
                nests.add(component);
            } else if (depth < DEEPEST_NEST) {
                nests.add(new int[] {component[0]});
                addNests(
                        components(Arrays.copyOfRange(component, 1, component.length)),
                        weights,
                        limit,
                        depth + 1,
                        nests);
            } else {
                for (int node : component) {
                    nests.add(new int[] {node});
                }
            }
        }
    }

    /** Tarjan's algorithm on some of the nodes. The others count as finished, as each node does after it. */
    private List<int[]> components(int[] nodes) {
        for (int node : nodes) {
            index[node] = 0;
            nextEdge[node] = 0;
        }
        List<int[]> found = new ArrayList<>();
        int[] path = new int[nodes.length];
        int[] open = new int[nodes.length];
        int opened = 0;
        for (int root : nodes) {
            int top = index[root] == 0 ? 0 : -1;
            path[0] = root;
            while (top >= 0) {
                int node = path[top];
                if (index[node] == 0) {
                    open[opened++] = node;
                    index[node] = opened;
                    lowest[node] = opened;
                }
                if (nextEdge[node] < successors[node].length) {
                    int next = successors[node][nextEdge[node]++];
                    if (index[next] == 0) {
                        path[++top] = next;
                    } else {
                        lowest[node] = Math.min(lowest[node], index[next]);
                    }
                } else if (lowest[node] < index[node]) {
                    int parent = path[--top];
                    lowest[parent] = Math.min(lowest[parent], lowest[node]);
                } else {
                    int[] component = Arrays.copyOfRange(open, index[node] - 1, opened);
                    opened -= component.length;
                    close(component);
                    found.add(component);
                    top--;
                }
            }
        }
        Collections.reverse(found);
        return found;
    }

    private void close(int[] component) {
        Arrays.sort(component);
        for (int member : component) {
            index[member] = Integer.MAX_VALUE;
        }
    }
}
