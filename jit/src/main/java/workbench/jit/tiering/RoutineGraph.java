package workbench.jit.tiering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import workbench.runtime.machine.AddressRange;
import workbench.translate.AddressSet;

/**
 * The jumps among some instructions, without the calls. The instructions are numbered in reverse postorder, so the head
 * of a loop has the lowest number in it.
 */
final class RoutineGraph {
    final int[] addresses;
    final int[][] successors;
    final int[][] predecessors;

    /** The instructions that are called. */
    final BitSet callees = new BitSet();

    private final AddressRange code;
    private final int firstSlot;
    private final int[] nodes;

    RoutineGraph(ControlFlow flow, AddressSet among) {
        this.code = flow.translator().codeRange();
        int[] ascending = among.toArray();
        this.firstSlot = code.indexOf(ascending[0]);
        this.nodes = new int[code.indexOf(ascending[ascending.length - 1]) - firstSlot + 1];
        Arrays.fill(nodes, -1);
        for (int i = 0; i < ascending.length; i++) {
            nodes[code.indexOf(ascending[i]) - firstSlot] = i;
        }
        int[][] edges = new int[ascending.length][];
        BitSet called = new BitSet();
        for (int i = 0; i < ascending.length; i++) {
            edges[i] = nodesOf(flow.successors(ascending[i]));
            for (int callee : nodesOf(flow.callees(ascending[i]))) {
                called.set(callee);
            }
        }
        int[] numbers = reversePostorder(edges, called);
        this.addresses = new int[ascending.length];
        this.successors = new int[ascending.length][];
        for (int i = 0; i < ascending.length; i++) {
            addresses[numbers[i]] = ascending[i];
            nodes[code.indexOf(ascending[i]) - firstSlot] = numbers[i];
            callees.set(numbers[i], called.get(i));
            successors[numbers[i]] = edges[i];
            for (int e = 0; e < edges[i].length; e++) {
                edges[i][e] = numbers[edges[i][e]];
            }
        }
        this.predecessors = inverted(successors);
    }

    /** The number of the instruction at an address, or -1. */
    int node(int address) {
        int index = code.indexOf(address) - firstSlot;
        return index >= 0 && index < nodes.length ? nodes[index] : -1;
    }

    /** The last comes first, so that a search in depth finishes with the path that falls through. */
    private int[] nodesOf(List<Integer> targets) {
        int[] found = new int[targets.size()];
        int count = 0;
        for (int i = targets.size() - 1; i >= 0; i--) {
            found[count] = node(targets.get(i));
            count += found[count] < 0 ? 0 : 1;
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    /** The search starts at the routines, and then at the lowest address that is left. */
    private static int[] reversePostorder(int[][] edges, BitSet called) {
        int[] numbers = new int[edges.length];
        int[] nextEdge = new int[edges.length];
        int[] path = new int[edges.length];
        BitSet seen = new BitSet();
        int number = edges.length;
        for (int start = 0; start < 2 * edges.length; start++) {
            int root = start % edges.length;
            if (seen.get(root) || (start < edges.length && !called.get(root))) {
                continue;
            }
            seen.set(root);
            path[0] = root;
            for (int top = 0; top >= 0; ) {
                int node = path[top];
                if (nextEdge[node] == edges[node].length) {
                    numbers[node] = --number;
                    top--;
                } else if (!seen.get(edges[node][nextEdge[node]++])) {
                    path[++top] = edges[node][nextEdge[node] - 1];
                    seen.set(path[top]);
                }
            }
        }
        return numbers;
    }

    private static int[][] inverted(int[][] edges) {
        int[] counts = new int[edges.length];
        for (int[] targets : edges) {
            for (int target : targets) {
                counts[target]++;
            }
        }
        int[][] inverted = new int[edges.length][];
        for (int node = 0; node < edges.length; node++) {
            inverted[node] = new int[counts[node]];
        }
        for (int node = 0; node < edges.length; node++) {
            for (int target : edges[node]) {
                inverted[target][--counts[target]] = node;
            }
        }
        return inverted;
    }
}
