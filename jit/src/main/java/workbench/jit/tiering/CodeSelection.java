package workbench.jit.tiering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import workbench.runtime.machine.AddressRange;

/** Chooses the instructions of a fragment, by their slots. */
final class CodeSelection {
    /** Up to this many instructions that have not run are taken along, or half as many as have if that is more. */
    private static final int FEW_COLD = 150;

    private final ControlFlow flow;
    private final AddressRange code;

    CodeSelection(ControlFlow flow) {
        this.flow = flow;
        this.code = flow.translator().codeRange();
    }

    /** The first instructions that control can reach from an address, going only through slots that are allowed. */
    BitSet reachable(int address, int most, IntPredicate isAllowed) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(address));
        for (int count = 0; count < most && !pending.isEmpty(); ) {
            int next = pending.pop();
            int slot = code.indexOf(next);
            if (slot >= 0 && !reached.get(slot) && isAllowed.test(slot) && flow.isInstruction(next)) {
                reached.set(slot);
                count++;
                List<Integer> successors = flow.successors(next);
                for (int i = successors.size() - 1; i >= 0; i--) {
                    pending.push(successors.get(i));
                }
                // A routine comes before what follows its call, so that a part of a program has its callees with it.
                for (int callee : flow.callees(next)) {
                    pending.push(callee);
                }
            }
        }
        return reached;
    }

    /** Some hot instructions, with the short paths that leave them and come back. Such a path may be taken now and then. */
    BitSet withDetours(BitSet hot) {
        BitSet chosen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        for (int slot = hot.nextSetBit(0); slot >= 0; slot = hot.nextSetBit(slot + 1)) {
            if (flow.isInstruction(code.address(slot))) {
                chosen.set(slot);
                addUnlessHot(code.address(slot), hot, pending);
            }
        }
        Set<Integer> cold = new LinkedHashSet<>();
        int most = Math.max(FEW_COLD, hot.cardinality() / 2);
        while (cold.size() < most && !pending.isEmpty()) {
            int address = pending.remove();
            if (flow.isInstruction(address) && cold.add(address)) {
                addUnlessHot(address, hot, pending);
            }
        }
        List<Integer> farthestFirst = new ArrayList<>(cold);
        Collections.reverse(farthestFirst);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int address : farthestFirst) {
                if (!chosen.get(code.indexOf(address)) && leadsInto(address, chosen)) {
                    chosen.set(code.indexOf(address));
                    grew = true;
                }
            }
        }
        return chosen;
    }

    private void addUnlessHot(int from, BitSet hot, Deque<Integer> pending) {
        for (int target : flow.successors(from)) {
            if (code.contains(target) && !hot.get(code.indexOf(target))) {
                pending.add(target);
            }
        }
        pending.addAll(flow.callees(from));
    }

    private boolean leadsInto(int address, BitSet chosen) {
        for (int target : flow.successors(address)) {
            if (code.contains(target) && chosen.get(code.indexOf(target))) {
                return true;
            }
        }
        return flow.isReturn(address);
    }
}
