package workbench.backend.acc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import workbench.backend.image.Symbol;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;

/**
 * Follows which words {@code acr} is known to equal, and drops each load or store that would change nothing. A jump to a
 * load that it does not need goes past it, which keeps a loop's variable in {@code acr}.
 */
final class RedundantLoads {
    private final List<Statement> code;
    private final Map<Symbol, Set<Operand>> atLabels = new HashMap<>();
    private boolean changed;

    private RedundantLoads(List<Statement> code) {
        this.code = code;
        atLabels.put(code.get(0).target(), new HashSet<>());
    }

    static List<Statement> remove(List<Statement> code) {
        RedundantLoads analysis = new RedundantLoads(code);
        do {
            analysis.changed = false;
            analysis.walk((index, known) -> {});
        } while (analysis.changed);
        return analysis.rewrite();
    }

    private List<Statement> rewrite() {
        Map<Symbol, Integer> destinations = Jumps.destinations(code);
        Map<Integer, Symbol> pastLoads = new HashMap<>();
        Map<Integer, Statement> kept = new HashMap<>();
        walk((index, known) -> {
            Statement statement = code.get(index);
            int there = statement.isJump() ? requireNonNull(destinations.get(statement.target())) : index;
            if (statement.isJump()
                    && code.get(there).op() == AccOp.LD
                    && known.contains(code.get(there).operand())) {
                kept.put(index, statement.to(pastLoads.computeIfAbsent(there, key -> Symbol.label(""))));
            } else if (!((statement.op() == AccOp.LD || statement.op() == AccOp.ST)
                    && known.contains(statement.operand()))) {
                kept.put(index, statement);
            }
        });
        List<Statement> rewritten = new ArrayList<>();
        for (int index = 0; index < code.size(); index++) {
            Optional.ofNullable(kept.get(index)).ifPresent(rewritten::add);
            Optional.ofNullable(pastLoads.get(index)).map(Statement::label).ifPresent(rewritten::add);
        }
        return rewritten;
    }

    /** Shows a visitor each statement that is reached, with what is known before it. */
    private void walk(BiConsumer<Integer, Set<Operand>> visitor) {
        Set<Operand> known = null;
        for (int index = 0; index < code.size(); index++) {
            Statement statement = code.get(index);
            if (known != null && (statement.op() == null || statement.isJump())) {
                Set<Operand> there = atLabels.putIfAbsent(statement.target(), new HashSet<>(known));
                changed |= there == null || there.retainAll(known);
            }
            if (statement.op() == null && atLabels.containsKey(statement.target())) {
                known = new HashSet<>(atLabels.get(statement.target()));
            }
            if (known != null) {
                visitor.accept(index, known);
                step(statement, known);
                known = statement.isFinal() ? null : known;
            }
        }
    }

    /** A store cannot make anything untrue: whatever it overwrites gets the value of {@code acr}. */
    private static void step(Statement statement, Set<Operand> known) {
        AccOp op = statement.op();
        Operand operand = statement.operand();
        if (op == AccOp.LD || op == AccOp.ST) {
            if (op == AccOp.LD && !known.contains(operand)) {
                known.clear();
            }
            if (operand.isPlain()) {
                known.add(operand);
            }
        } else if (op == AccOp.PUSH || op == AccOp.POPN) {
            int shift = op == AccOp.PUSH ? 1 : -1;
            List<Operand> slots =
                    known.stream().filter(word -> word.mode() == AccMode.STACK).toList();
            slots.forEach(known::remove);
            slots.stream()
                    .filter(slot -> slot.offset() + shift >= 0)
                    .forEach(slot -> known.add(Operand.onStack(slot.offset() + shift)));
            if (op == AccOp.PUSH) {
                known.add(Operand.onStack(0));
            }
        } else if ((op == AccOp.INC || op == AccOp.DEC) && operand.isPlain()) {
            known.remove(operand);
        } else if (op != null && op != AccOp.CMP && !statement.isJump()) {
            known.clear();
        }
    }
}
