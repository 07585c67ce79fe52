package workbench.jit.tiering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import workbench.ir.Graph;
import workbench.runtime.machine.AddressRange;
import workbench.translate.AddressSet;
import workbench.translate.CompilationPlan;
import workbench.translate.CompilationRegion;

/**
 * Divides a fragment's instructions into regions that each fit in a method. A loop nest that fits stays whole, and a
 * routine starts a region. All else joins the region that leads to it while there is room, and then starts a child.
 */
final class RegionPlanner {
    private static final int NONE = CompilationPlan.NONE;

    /** HotSpot's time to compile a method grows faster than its size, so code outside loops gets smaller methods. */
    private static final int MOST_STRAIGHT_BYTES = 2000;

    private static final class Draft {
        final int parent;
        final AddressSet addresses;
        final Set<Integer> entries = new LinkedHashSet<>();
        final Set<Integer> landings = new LinkedHashSet<>();
        int bytes;
        boolean hasLoop;

        Draft(int parent, AddressSet addresses) {
            this.parent = parent;
            this.addresses = addresses;
        }
    }

    private final ControlFlow flow;
    private final AddressRange code;
    private final RoutineGraph graph;
    private final AddressSet calls;
    private final AddressSet returns;
    private final int[] sizes;
    private final int[] regionOf;
    private final List<Draft> drafts = new ArrayList<>();

    private RegionPlanner(ControlFlow flow, AddressSet addresses) {
        this.flow = flow;
        this.code = flow.translator().codeRange();
        this.graph = new RoutineGraph(flow, addresses);
        this.calls = new AddressSet(code);
        this.returns = new AddressSet(code);
        this.sizes = new int[graph.addresses.length];
        this.regionOf = new int[sizes.length];
        Arrays.fill(regionOf, NONE);
        for (int node = 0; node < sizes.length; node++) {
            int address = graph.addresses[node];
            sizes[node] = flow.translator().size(address);
            if (flow.isCall(address)) {
                calls.add(address);
                sizes[node] += CompilationPlan.CALL_BYTES;
            } else if (flow.isReturn(address)) {
                returns.add(address);
            }
        }
    }

    /**
     * @param hottest an address at which the run will soon be, so that a loop that is under way can be entered there
     * @param arrivals more addresses that must be entries
     */
    static CompilationPlan plan(ControlFlow flow, AddressSet addresses, int hottest, AddressSet arrivals) {
        if (flow.translator().isOneLoop()) {
            return oneRegion(flow.translator().codeRange());
        }
        RegionPlanner planner = new RegionPlanner(flow, addresses);
        if (planner.isBetterWithoutCalls()) {
            planner = new RegionPlanner(flow.withCallsAsJumps(), addresses);
        }
        Graph loops = new Graph(planner.graph.successors);
        for (int[] nest : loops.nests(planner.sizes, CompilationRegion.MOST_BYTES)) {
            planner.place(nest, loops.isCycle(nest), planner.graph.node(hottest));
        }
        for (int arrival : arrivals.toArray()) {
            planner.addEntry(planner.graph.node(arrival));
        }
        return planner.finish(addresses);
    }

    private static CompilationPlan oneRegion(AddressRange code) {
        AddressSet all = new AddressSet(code);
        AddressSet none = new AddressSet(code);
        code.addresses().forEach(all::add);
        CompilationRegion region =
                new CompilationRegion(code.addresses().boxed().toList(), List.of(), all, address -> none);
        return new CompilationPlan(List.of(region), new int[] {NONE}, all, address -> 0, none, none);
    }

    /**
     * Code that fits in one method, and has few calls, is fastest there: the registers stay in locals, and a return is a
     * choice among a few addresses. Each call must have been seen to return, so that those addresses are known.
     */
    private boolean isBetterWithoutCalls() {
        int bytes = -calls.size() * CompilationPlan.CALL_BYTES;
        for (int size : sizes) {
            bytes += size;
        }
        if (calls.isEmpty()
                || calls.size() > CompilationPlan.MOST_COMPARED_TARGETS
                || bytes > CompilationRegion.MOST_BYTES / 2) {
            return false;
        }
        AddressSet returnedTo = new AddressSet(code);
        for (int jump : returns.toArray()) {
            returnedTo.addAll(flow.profile().computedTargets(jump));
        }
        for (int call : calls.toArray()) {
            if (!returnedTo.contains(flow.translator().next(call))) {
                return false;
            }
        }
        return true;
    }

    /** Places a loop nest or a single instruction. What leads to it has been placed, apart from the jumps back to it. */
    private void place(int[] nest, boolean isLoop, int hottest) {
        int bytes = 0;
        boolean isCalled = false;
        boolean isTableTarget = false;
        boolean isReached = false;
        int parent = NONE;
        for (int node : nest) {
            bytes += sizes[node];
            isCalled |= graph.callees.get(node);
            for (int from : graph.predecessors[node]) {
                if (regionOf[from] != NONE) {
                    parent = isReached ? commonAncestor(parent, regionOf[from]) : regionOf[from];
                    isReached = true;
                    isTableTarget |= graph.successors[from].length > CompilationPlan.MOST_COMPARED_TARGETS;
                }
            }
        }
        // Were some targets of a table in its region and some not, the jump would cost two switches.
        boolean joins = parent != NONE && !isCalled && !isTableTarget && hasRoom(drafts.get(parent), bytes, isLoop);
        if (!joins) {
            drafts.add(new Draft(isCalled ? NONE : parent, new AddressSet(code)));
        }
        int region = joins ? parent : drafts.size() - 1;
        Draft draft = drafts.get(region);
        draft.bytes += bytes;
        draft.hasLoop |= isLoop;
        for (int node : nest) {
            regionOf[node] = region;
            draft.addresses.add(graph.addresses[node]);
        }
        if (isLoop && Arrays.binarySearch(nest, hottest) >= 0) {
            addEntry(hottest);
        } else if (!isReached && !isCalled) {
            addEntry(nest[0]);
        }
    }

    /** A method gets at most one loop nest, since each loop that turns hot makes HotSpot compile it all again. */
    private static boolean hasRoom(Draft draft, int bytes, boolean isLoop) {
        return !(isLoop && draft.hasLoop) && draft.bytes + bytes <= MOST_STRAIGHT_BYTES;
    }

    /** A parent always has a lower index than its children. */
    private int commonAncestor(int a, int b) {
        int first = a;
        int second = b;
        while (first != second && first != NONE && second != NONE) {
            if (first > second) {
                first = drafts.get(first).parent;
            } else {
                second = drafts.get(second).parent;
            }
        }
        return first == second ? first : NONE;
    }

    private void addEntry(int node) {
        if (node >= 0) {
            drafts.get(regionOf[node]).entries.add(graph.addresses[node]);
        }
    }

    private CompilationPlan finish(AddressSet addresses) {
        for (int node = 0; node < regionOf.length; node++) {
            if (graph.callees.get(node)) {
                addEntry(node);
            }
            for (int from : graph.predecessors[node]) {
                if (regionOf[from] != regionOf[node]) {
                    addEntry(node);
                    if (commonAncestor(regionOf[from], regionOf[node]) == regionOf[node]) {
                        drafts.get(regionOf[node]).landings.add(graph.addresses[node]);
                    }
                }
            }
        }
        List<CompilationRegion> regions = new ArrayList<>();
        int[] parents = new int[drafts.size()];
        for (Draft draft : drafts) {
            parents[regions.size()] = draft.parent;
            regions.add(new CompilationRegion(
                    List.copyOf(draft.entries),
                    List.copyOf(draft.landings),
                    draft.addresses,
                    flow.profile()::computedTargets));
        }
        return new CompilationPlan(
                regions,
                parents,
                addresses,
                address -> graph.node(address) < 0 ? NONE : regionOf[graph.node(address)],
                calls,
                returns);
    }
}
