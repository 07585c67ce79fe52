package workbench.backend.acc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import workbench.runtime.acc.AccMode;
import workbench.runtime.acc.AccOp;

/** Shortens some runs of instructions that only come together once jumps have been tidied. */
final class Peepholes {
    private Peepholes() {}

    static List<Statement> apply(List<Statement> code) {
        List<Statement> kept = new ArrayList<>();
        for (Statement statement : code) {
            if (!dropsAdditionToZero(statement, kept) && !mergesIntoPush(statement, kept)) {
                kept.add(statement);
            }
        }
        return kept;
    }

    /** {@code ld #0; add x} is {@code ld x}, also with {@code popn} in between. */
    private static boolean dropsAdditionToZero(Statement next, List<Statement> kept) {
        int load = kept.size() - 1;
        while (load > 0 && kept.get(load).op() == AccOp.POPN) {
            load--;
        }
        if (next.op() != AccOp.ADD
                || kept.get(load).op() != AccOp.LD
                || !kept.get(load).operand().equals(Operand.number(0))) {
            return false;
        }
        kept.remove(load);
        kept.add(new Statement(AccOp.LD, next.operand(), next.line()));
        return true;
    }

    /** {@code push; ld #n; st *spr+0} is {@code ld #n; push}. */
    private static boolean mergesIntoPush(Statement next, List<Statement> kept) {
        int last = kept.size() - 1;
        boolean merges = next.op() == AccOp.ST
                && next.operand().equals(Operand.onStack(0))
                && kept.get(last).op() == AccOp.LD
                && kept.get(last).operand().mode() == AccMode.IMMEDIATE
                && kept.get(last - 1).op() == AccOp.PUSH;
        if (merges) {
            Collections.swap(kept, last - 1, last);
        }
        return merges;
    }
}
