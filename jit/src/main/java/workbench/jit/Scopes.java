package workbench.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.Flow;
import workbench.frontend.machine.Scope;
import workbench.frontend.machine.Translator;
import workbench.ir.Graph;

/** Chooses what to compile around a hot address: the largest loop nest that holds it and fits in one method. */
final class Scopes {

    /** How far the search for loops looks, so that its cost does not grow with the program. */
    private static final int MOST_SEARCHED = 2000;

    private static final BitSet NOTHING = new BitSet();

    private final Translator translator;

    /** Where the interpreter has seen each jump go. That is all that is known of an indirect one. */
    private final @Nullable BitSet[] targets;

    Scopes(Translator translator) {
        this.translator = translator;
        this.targets = new BitSet[translator.addressCount()];
    }

    void sawJump(int from, int to) {
        if (from >= 0 && from < targets.length && to >= 0 && to < targets.length) {
            BitSet seen = targets[from];
            if (seen == null) {
                seen = new BitSet();
                targets[from] = seen;
            }
            seen.set(to);
        }
    }

    /** The nest around an entry, or null if it is in none that is small enough. */
    @Nullable
    Scope nestAround(int entry) {
        return translator.flow(entry) == null
                ? null
                : nest(entry, reachable(entry, MOST_SEARCHED, address -> true), Scope.MOST_IN_A_METHOD);
    }

    /** What follows an entry, up to where other compiled code starts, or null if no instruction is there. */
    @Nullable
    Scope straightFrom(int entry, @Nullable CompiledFragment[] compiled) {
        return translator.flow(entry) == null
                ? null
                : scope(entry, reachable(entry, Scope.MOST_IN_A_METHOD, address -> compiled[address] == null));
    }

    /** A smaller nest around the same entry, or null. */
    @Nullable
    Scope within(Scope outer) {
        return nest(outer.entry(), outer.addresses(), outer.addresses().cardinality() * 2 / 3);
    }

    boolean hasIndirectJump(Scope scope) {
        BitSet addresses = scope.addresses();
        for (int address = addresses.nextSetBit(0); address >= 0; address = addresses.nextSetBit(address + 1)) {
            if (requireNonNull(translator.flow(address)).isIndirect()) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Scope nest(int entry, BitSet among, int mostInstructions) {
        int[] addresses = among.stream().toArray();
        int[][] successors = new int[addresses.length][];
        for (int node = 0; node < addresses.length; node++) {
            List<Integer> next = successors(addresses[node]);
            successors[node] = new int[next.size()];
            int count = 0;
            for (int address : next) {
                if (address >= 0 && among.get(address)) {
                    successors[node][count++] = Arrays.binarySearch(addresses, address);
                }
            }
            successors[node] = Arrays.copyOf(successors[node], count);
        }
        int[] weights = new int[addresses.length];
        Arrays.fill(weights, 1);
        Graph graph = new Graph(successors);
        for (int[] nest : graph.nests(weights, mostInstructions)) {
            if (Arrays.binarySearch(nest, Arrays.binarySearch(addresses, entry)) >= 0 && graph.isCycle(nest)) {
                BitSet members = new BitSet();
                for (int node : nest) {
                    members.set(addresses[node]);
                }
                return scope(entry, members);
            }
        }
        return null;
    }

    private BitSet reachable(int entry, int most, IntPredicate isWanted) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(entry));
        for (int count = 0; count < most && !pending.isEmpty(); ) {
            int address = pending.remove();
            if (translator.flow(address) != null && !reached.get(address) && isWanted.test(address)) {
                reached.set(address);
                count++;
                pending.addAll(successors(address));
            }
        }
        return reached;
    }

    private List<Integer> successors(int address) {
        Flow flow = requireNonNull(translator.flow(address));
        return flow.isIndirect() ? seenTargets(address).stream().boxed().toList() : flow.successors();
    }

    private BitSet seenTargets(int address) {
        return Objects.requireNonNullElse(targets[address], NOTHING);
    }

    private Scope scope(int entry, BitSet addresses) {
        return new Scope(entry, addresses, this::seenTargets);
    }
}
