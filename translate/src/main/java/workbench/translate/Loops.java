package workbench.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.runtime.machine.AddressRange;

/** The loops of a compilation region. Every cycle of direct jumps goes through a head, so the heads are where to test the step limit. */
final class Loops {
    private static final int MOST_ROUNDS = 4;

    /** In a longer stretch of instructions than this, one test of the limit and one safepoint no longer show. */
    private static final int MOST_UNROLLED = 40;

    /** A loop that is written out several times in a row, with one test of the limit for all its rounds. */
    record Unrolled(AddressSet body, int rounds) {}

    private final Map<Integer, List<Integer>> successors = new HashMap<>();
    private final Map<Integer, List<Integer>> predecessors = new HashMap<>();
    private final Translator translator;
    private final Transfers transfers;
    private final AddressRange range;
    private final AddressSet heads;
    private final Map<Integer, Unrolled> unrolled = new HashMap<>();
    private int instructions;
    private int bytes;

    private Loops(Translator translator, AddressSet addresses, Transfers transfers) {
        this.translator = translator;
        this.transfers = transfers;
        range = translator.codeRange();
        heads = new AddressSet(range);
        instructions = addresses.size();
        bytes = bytesOf(addresses);
        for (int from : addresses.toArray()) {
            List<Integer> next = transfers.successors(from);
            successors.put(from, next);
            for (int to : next) {
                if (addresses.contains(to)) {
                    predecessors.putIfAbsent(to, new ArrayList<>(2));
                    requireNonNull(predecessors.get(to)).add(from);
                    if (isBackward(from, to)) {
                        heads.add(to);
                    }
                }
            }
        }
    }

    static boolean isBackward(int from, int to) {
        return Integer.compareUnsigned(to, from) <= 0;
    }

    /** Takes the entries and the target of every backward jump for heads. */
    static Loops asWritten(Translator translator, CompilationRegion region, Transfers transfers) {
        Loops loops = new Loops(translator, region.addresses(), transfers);
        for (int entry : region.entries()) {
            loops.heads.add(entry);
        }
        return loops;
    }

    /** Drops the heads that no cycle needs, and unrolls short loops. It searches once for each head, so it is only for fragments. */
    static Loops forSpeed(Translator translator, CompilationRegion region, Transfers transfers) {
        Loops loops = new Loops(translator, region.addresses(), transfers);
        int[] candidates = loops.heads.toArray();
        for (int i = candidates.length - 1; i >= 0; i--) {
            if (loops.body(candidates[i]).isEmpty()) {
                loops.heads.remove(candidates[i]);
            }
        }
        for (int head : loops.heads.toArray()) {
            loops.unrollIfShort(head);
        }
        return loops;
    }

    boolean isHead(int address) {
        return heads.contains(address);
    }

    /** The unrolled loops, by their heads. */
    Map<Integer, Unrolled> unrolled() {
        return unrolled;
    }

    /** How many instructions there are to write, with all their copies. */
    int instructions() {
        return instructions;
    }

    /** Where control goes when it leaves an unrolled loop. */
    AddressSet exits() {
        AddressSet exits = new AddressSet(range);
        for (Unrolled loop : unrolled.values()) {
            for (int from : loop.body.toArray()) {
                for (int to : successors.getOrDefault(from, List.of())) {
                    if (successors.containsKey(to) && !loop.body.contains(to)) {
                        exits.add(to);
                    }
                }
            }
        }
        return exits;
    }

    private void unrollIfShort(int head) {
        AddressSet body = body(head);
        int rounds = Math.min(MOST_ROUNDS, MOST_UNROLLED / body.size());
        if (rounds > 1 && bytes + rounds * bytesOf(body) <= CompilationRegion.MOST_BYTES && !hasCall(body)) {
            unrolled.put(head, new Unrolled(body, rounds));
            instructions += rounds * body.size();
            bytes += rounds * bytesOf(body);
        }
    }

    /** The addresses on the cycles that go through this head and no other. An outer loop's head has none. */
    private AddressSet body(int head) {
        AddressSet body = reached(head, successors);
        body.retainAll(reached(head, predecessors));
        return body;
    }

    private AddressSet reached(int head, Map<Integer, List<Integer>> edges) {
        AddressSet reached = new AddressSet(range);
        List<Integer> pending = new ArrayList<>(edges.getOrDefault(head, List.of()));
        while (!pending.isEmpty()) {
            int address = pending.remove(pending.size() - 1);
            if (successors.containsKey(address)
                    && !reached.contains(address)
                    && (address == head || !heads.contains(address))) {
                reached.add(address);
                pending.addAll(edges.getOrDefault(address, List.of()));
            }
        }
        return reached;
    }

    private int bytesOf(AddressSet addresses) {
        int sum = 0;
        for (int address : addresses.toArray()) {
            sum += translator.size(address) + (transfers.isCall(address) ? CompilationPlan.CALL_BYTES : 0);
        }
        return sum;
    }

    private boolean hasCall(AddressSet addresses) {
        for (int address : addresses.toArray()) {
            if (transfers.isCall(address)) {
                return true;
            }
        }
        return false;
    }
}
