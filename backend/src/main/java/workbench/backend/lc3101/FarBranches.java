package workbench.backend.lc3101;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import workbench.backend.image.Symbol;
import workbench.runtime.lc3101.Lc3101Op;

/**
 * A branch reaches half of memory. So in code that is longer than that, an island of jumps stands in the middle, and a
 * branch that would not reach its label goes by way of it.
 */
final class FarBranches {
    private FarBranches() {}

    static List<Statement> bridged(List<Statement> code) {
        Map<Symbol, Integer> labels = new HashMap<>();
        int[] addresses = new int[code.size()];
        int length = 0;
        for (int i = 0; i < code.size(); i++) {
            addresses[i] = length;
            if (code.get(i).op() == null) {
                labels.put(code.get(i).target(), length);
            } else {
                length++;
            }
        }
        if (length < Short.MAX_VALUE) {
            return code;
        }
        List<Statement> bridged = new ArrayList<>(code);
        Map<Symbol, Symbol> bridges = new LinkedHashMap<>();
        // The island lengthens each branch that crosses it, which can put more of them out of reach.
        for (int known = -1; known < bridges.size(); ) {
            known = bridges.size();
            for (int i = 0; i < code.size(); i++) {
                Statement branch = code.get(i);
                if (branch.op() == Lc3101Op.BEQ
                        && Math.abs(requireNonNull(labels.get(branch.target())) - addresses[i]) + known + 2
                                > Short.MAX_VALUE) {
                    Symbol bridge = bridges.computeIfAbsent(branch.target(), key -> Symbol.label(""));
                    bridged.set(i, new Statement(Lc3101Op.BEQ, branch.a(), branch.b(), 0, bridge, branch.line()));
                }
            }
        }
        bridged.addAll(Arrays.binarySearch(addresses, length / 2), island(bridges));
        return bridged;
    }

    private static List<Statement> island(Map<Symbol, Symbol> bridges) {
        Symbol past = Symbol.label("");
        List<Statement> island = new ArrayList<>(List.of(Statement.jump(past, 0)));
        bridges.forEach((target, bridge) -> island.addAll(List.of(Statement.label(bridge), Statement.jump(target, 0))));
        island.add(Statement.label(past));
        return island;
    }
}
