package workbench.frontend.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The loops of a scope. Every cycle of direct jumps goes through a head, so the heads are where to test the step limit. */
final class Loops {
    private static final int MOST_ROUNDS = 4;

    /** In a longer stretch of instructions than this, one test of the limit and one safepoint no longer show. */
    private static final int MOST_UNROLLED = 40;

    /** A loop that is written out several times in a row, with one test of the limit for all its rounds. */
    record Unrolled(BitSet body, int rounds) {}

    private final Map<Integer, List<Integer>> successors = new HashMap<>();
    private final Map<Integer, List<Integer>> predecessors = new HashMap<>();
    private final BitSet heads = new BitSet();
    private final Map<Integer, Unrolled> unrolled = new HashMap<>();
    private int instructions;

    private Loops(Translator translator, BitSet addresses) {
        instructions = addresses.cardinality();
        for (int from = addresses.nextSetBit(0); from >= 0; from = addresses.nextSetBit(from + 1)) {
            List<Integer> next = requireNonNull(translator.flow(from)).successors();
            successors.put(from, next);
            for (int to : next) {
                if (to >= 0 && addresses.get(to)) {
                    predecessors.putIfAbsent(to, new ArrayList<>(2));
                    requireNonNull(predecessors.get(to)).add(from);
                    heads.set(to, heads.get(to) || to <= from);
                }
            }
        }
    }

    /** The entry is a head, and so is the target of every backward jump. */
    static Loops asWritten(Translator translator, Scope scope) {
        Loops loops = new Loops(translator, scope.addresses());
        loops.heads.set(scope.entry());
        return loops;
    }

    /** Has only the heads that it needs, and unrolls short loops. This takes a search for each head, so it is for fragments. */
    static Loops forSpeed(Translator translator, Scope scope) {
        Loops loops = new Loops(translator, scope.addresses());
        BitSet heads = loops.heads;
        for (int head = heads.length() - 1; head >= 0; head = heads.previousSetBit(head - 1)) {
            heads.set(head, !loops.body(head).isEmpty());
        }
        for (int head = heads.nextSetBit(0); head >= 0; head = heads.nextSetBit(head + 1)) {
            loops.unrollIfShort(head);
        }
        return loops;
    }

    boolean isHead(int address) {
        return heads.get(address);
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
    BitSet exits() {
        BitSet exits = new BitSet();
        for (Unrolled loop : unrolled.values()) {
            for (int from = loop.body.nextSetBit(0); from >= 0; from = loop.body.nextSetBit(from + 1)) {
                for (int to : successors.getOrDefault(from, List.of())) {
                    if (successors.containsKey(to) && !loop.body.get(to)) {
                        exits.set(to);
                    }
                }
            }
        }
        return exits;
    }

    private void unrollIfShort(int head) {
        BitSet body = body(head);
        int rounds = Math.min(MOST_ROUNDS, MOST_UNROLLED / body.cardinality());
        if (rounds > 1 && instructions + rounds * body.cardinality() <= Scope.MOST_IN_A_METHOD) {
            unrolled.put(head, new Unrolled(body, rounds));
            instructions += rounds * body.cardinality();
        }
    }

    /** The addresses on the cycles that go through this head and no other. An outer loop's head has none. */
    private BitSet body(int head) {
        BitSet body = reached(head, successors);
        body.and(reached(head, predecessors));
        return body;
    }

    private BitSet reached(int head, Map<Integer, List<Integer>> edges) {
        BitSet reached = new BitSet();
        List<Integer> pending = new ArrayList<>(edges.getOrDefault(head, List.of()));
        while (!pending.isEmpty()) {
            int address = pending.remove(pending.size() - 1);
            if (successors.containsKey(address) && !reached.get(address) && (address == head || !heads.get(address))) {
                reached.set(address);
                pending.addAll(edges.getOrDefault(address, List.of()));
            }
        }
        return reached;
    }
}
