package workbench.backend.acc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbench.backend.image.Symbol;
import workbench.runtime.acc.AccOp;

/**
 * Replaces a jump by a copy of the few instructions that it leads to, as far as another jump. That saves a tick, and
 * lets each copy drop the loads and stores that only the other ways in need.
 */
final class TailDuplication {
    private TailDuplication() {}

    static List<Statement> apply(List<Statement> code, int mostCopied) {
        Map<Symbol, Integer> destinations = Jumps.destinations(code);
        Map<Integer, Symbol> resumptions = new HashMap<>();
        Map<Integer, List<Statement>> copies = new HashMap<>();
        for (int index = 0; index < code.size(); index++) {
            Statement jump = code.get(index);
            int start = jump.op() == AccOp.JMP ? requireNonNull(destinations.get(jump.target())) : code.size();
            int last = lastToCopy(code, start, mostCopied);
            if (last >= start) {
                List<Statement> copy = new ArrayList<>(code.subList(start, last + 1));
                copy.removeIf(statement -> statement.op() == null);
                if (!code.get(last).isFinal()) {
                    copy.add(jump.to(resumptions.computeIfAbsent(last, key -> Symbol.label(""))));
                }
                copies.put(index, copy);
            }
        }
        List<Statement> rewritten = new ArrayList<>();
        for (int index = 0; index < code.size(); index++) {
            rewritten.addAll(copies.getOrDefault(index, List.of(code.get(index))));
            Optional.ofNullable(resumptions.get(index)).map(Statement::label).ifPresent(rewritten::add);
        }
        return rewritten;
    }

    /** The index of the last jump or final instruction among the first few from an index, or -1. */
    private static int lastToCopy(List<Statement> code, int start, int most) {
        int last = -1;
        for (int index = start, count = 0; index < code.size() && count < most; index++) {
            Statement statement = code.get(index);
            count += statement.op() == null ? 0 : 1;
            if (statement.isFinal()) {
                return index;
            }
            last = statement.isJump() ? index : last;
        }
        return last;
    }
}
