package workbench.backend.acc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import workbench.backend.image.Symbol;
import workbench.runtime.acc.AccOp;

/**
 * Drops each store to one of a function's own cells that nothing reads, and each load whose value nothing uses.
 *
 * @param ownCells the cells that no other function reads
 * @param argumentCells those of them that the function reads when it calls itself
 */
record DeadStores(Set<Operand> ownCells, Set<Operand> argumentCells) {
    /** Stands for the accumulator among the words that are live. */
    private static final Operand ACR = Operand.NONE;

    List<Statement> remove(List<Statement> code) {
        Map<Symbol, Set<Operand>> atLabels = new HashMap<>();
        List<Statement> kept = new ArrayList<>();
        boolean changed = true;
        while (changed) {
            changed = false;
            kept.clear();
            Set<Operand> live = new HashSet<>();
            for (int i = code.size() - 1; i >= 0; i--) {
                Statement statement = code.get(i);
                if (statement.isFinal()) {
                    live.clear();
                }
                if (statement.op() == null) {
                    changed |= atLabels.computeIfAbsent(statement.target(), key -> new HashSet<>())
                            .addAll(live);
                } else if (statement.isJump()) {
                    live.addAll(atLabels.getOrDefault(statement.target(), Set.of()));
                } else if (isDead(statement, live)) {
                    continue;
                } else {
                    stepBack(statement, live, code.get(0).target());
                }
                kept.add(statement);
            }
        }
        Collections.reverse(kept);
        sinkStores(kept, atLabels);
        return kept;
    }

    /** Moves a store to after the test that follows it, if the way that the test jumps has no use for it. */
    private void sinkStores(List<Statement> code, Map<Symbol, Set<Operand>> liveAtLabels) {
        for (int i = 0; i + 2 < code.size(); i++) {
            Operand cell = code.get(i).operand();
            Statement test = code.get(i + 1);
            Statement jump = code.get(i + 2);
            if (code.get(i).op() == AccOp.ST
                    && ownCells.contains(cell)
                    && test.op() == AccOp.CMP
                    && !test.operand().equals(cell)
                    && jump.isJump()
                    && !jump.isFinal()
                    && !liveAtLabels.getOrDefault(jump.target(), Set.of()).contains(cell)) {
                Collections.rotate(code.subList(i, i + 3), -1);
            }
        }
    }

    private boolean isDead(Statement statement, Set<Operand> live) {
        Operand operand = statement.operand();
        return statement.op() == AccOp.LD
                ? operand.isPlain() && !live.contains(ACR)
                : statement.op() == AccOp.ST && ownCells.contains(operand) && !live.contains(operand);
    }

    private void stepBack(Statement statement, Set<Operand> live, Symbol self) {
        AccOp op = statement.op();
        if (op == AccOp.LD) {
            live.remove(ACR);
        } else if (op != AccOp.INC && op != AccOp.DEC && op != AccOp.POPN && op != AccOp.HALT) {
            live.add(ACR);
        }
        if (op == AccOp.CALL && statement.target() == self) {
            live.addAll(argumentCells);
        } else if (op == AccOp.ST) {
            live.remove(statement.operand());
        } else if (ownCells.contains(statement.operand())) {
            live.add(statement.operand());
        }
    }
}
