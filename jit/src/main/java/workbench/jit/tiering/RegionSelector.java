package workbench.jit.tiering;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.AddressSet;
import workbench.frontend.machine.CompilationRegion;
import workbench.frontend.machine.Flow;
import workbench.frontend.machine.Translator;
import workbench.ir.Graph;
import workbench.runtime.machine.AddressRange;

/** Chooses what to compile around a hot address: the largest loop nest that holds it and fits in one method. */
final class RegionSelector {

    /** How far the search for loops looks, so that its cost does not grow with the program. */
    private static final int MOST_SEARCHED = 2000;

    private final Translator translator;
    private final AddressRange code;
    private final AddressSet nothing;

    /** Where the interpreter has seen each jump go, by its index in the range. Nothing else is known of an indirect one. */
    private final @Nullable AddressSet[] targets;

    RegionSelector(Translator translator) {
        this.translator = translator;
        this.code = translator.codeRange();
        this.nothing = new AddressSet(code);
        this.targets = new AddressSet[code.count()];
    }

    void sawJump(int from, int to) {
        int index = code.indexOf(from);
        if (index >= 0) {
            AddressSet seen = targets[index];
            if (seen == null) {
                seen = new AddressSet(code);
                targets[index] = seen;
            }
            seen.add(to);
        }
    }

    /** The nest around an entry, or null if it is in none that is small enough. */
    @Nullable
    CompilationRegion nestAround(int entry) {
        return translator.flow(entry) == null
                ? null
                : nest(entry, reachable(entry, MOST_SEARCHED, address -> true), CompilationRegion.MOST_IN_A_METHOD);
    }

    /** What follows an entry, up to where other compiled code starts, or null if no instruction is there. */
    @Nullable
    CompilationRegion straightFrom(int entry, @Nullable CompiledFragment[] compiled) {
        return translator.flow(entry) == null
                ? null
                : region(
                        entry,
                        reachable(
                                entry,
                                CompilationRegion.MOST_IN_A_METHOD,
                                address -> compiled[code.indexOf(address)] == null));
    }

    /** A smaller nest around the same entry, or null. */
    @Nullable
    CompilationRegion within(CompilationRegion outer) {
        return nest(outer.entry(), outer.addresses(), outer.addresses().size() * 2 / 3);
    }

    boolean hasIndirectJump(CompilationRegion region) {
        for (int address : region.addresses().toArray()) {
            if (requireNonNull(translator.flow(address)).isIndirect()) {
                return true;
            }
        }
        return false;
    }

    private @Nullable CompilationRegion nest(int entry, AddressSet among, int mostInstructions) {
        int[] addresses = among.toArray();
        Arrays.sort(addresses);
        int[][] successors = new int[addresses.length][];
        for (int node = 0; node < addresses.length; node++) {
            List<Integer> next = successors(addresses[node]);
            successors[node] = new int[next.size()];
            int count = 0;
            for (int address : next) {
                if (among.contains(address)) {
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
                AddressSet members = new AddressSet(code);
                for (int node : nest) {
                    members.add(addresses[node]);
                }
                return region(entry, members);
            }
        }
        return null;
    }

    private AddressSet reachable(int entry, int most, IntPredicate isWanted) {
        AddressSet reached = new AddressSet(code);
        Deque<Integer> pending = new ArrayDeque<>(List.of(entry));
        for (int count = 0; count < most && !pending.isEmpty(); ) {
            int address = pending.remove();
            if (code.contains(address)
                    && translator.flow(address) != null
                    && !reached.contains(address)
                    && isWanted.test(address)) {
                reached.add(address);
                count++;
                pending.addAll(successors(address));
            }
        }
        return reached;
    }

    private List<Integer> successors(int address) {
        Flow flow = requireNonNull(translator.flow(address));
        return flow.isIndirect()
                ? Arrays.stream(seenTargets(address).toArray()).boxed().toList()
                : flow.successors();
    }

    private AddressSet seenTargets(int address) {
        return Objects.requireNonNullElse(targets[code.indexOf(address)], nothing);
    }

    private CompilationRegion region(int entry, AddressSet addresses) {
        return new CompilationRegion(entry, addresses, this::seenTargets);
    }
}
