package workbench.backend.acc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import workbench.backend.image.Symbol;
import workbench.runtime.acc.AccOp;

/** Tidies a function's jumps: none leads to another jump or to the next instruction, and no code is out of reach. */
final class Jumps {
    private Jumps() {}

    /** For each label, the index of the first instruction after it. */
    static Map<Symbol, Integer> destinations(List<Statement> code) {
        Map<Symbol, Integer> destinations = new HashMap<>();
        int next = code.size();
        for (int i = code.size() - 1; i >= 0; i--) {
            if (code.get(i).op() == null) {
                destinations.put(code.get(i).target(), next);
            } else {
                next = i;
            }
        }
        return destinations;
    }

    static List<Statement> tidy(List<Statement> code) {
        return withoutFallingThrough(withReturnsAside(reachable(threaded(code))));
    }

    private static List<Statement> threaded(List<Statement> code) {
        Map<Symbol, Integer> destinations = destinations(code);
        List<Statement> threaded = new ArrayList<>(code);
        for (int i = code.size() - 1; i >= 0; i--) {
            Statement jump = code.get(i);
            Statement there = jump.isJump() ? threaded.get(requireNonNull(destinations.get(jump.target()))) : jump;
            if (jump.isJump() && there.op() == AccOp.JMP) {
                threaded.set(i, jump.to(there.target()));
            } else if (jump.op() == AccOp.JMP && (there.op() == AccOp.RET || there.op() == AccOp.HALT)) {
                threaded.set(i, there);
            }
        }
        return threaded;
    }

    /** Also drops the labels that nothing jumps to, but for the function's own. */
    private static List<Statement> reachable(List<Statement> code) {
        Set<Symbol> targets = new HashSet<>(List.of(code.get(0).target()));
        code.stream().filter(Statement::isJump).forEach(jump -> targets.add(jump.target()));
        List<Statement> kept = new ArrayList<>();
        boolean reached = false;
        for (Statement statement : code) {
            if (statement.op() == null ? targets.contains(statement.target()) : reached) {
                kept.add(statement);
                reached = !statement.isFinal();
            }
        }
        return kept;
    }

    /** Moves a lone return that a jump only skips to the function's end, so that the jump falls through. */
    private static List<Statement> withReturnsAside(List<Statement> code) {
        List<Statement> kept = new ArrayList<>();
        List<Statement> aside = new ArrayList<>();
        int index = 0;
        while (index < code.size()) {
            Statement statement = code.get(index++);
            kept.add(statement);
            int last = index;
            while (last < code.size() && code.get(last).op() == null) {
                last++;
            }
            if (statement.op() == AccOp.JMP
                    && last + 1 < code.size()
                    && code.get(last).isFinal()
                    && code.get(last + 1).op() == null
                    && code.get(last + 1).target() == statement.target()) {
                aside.addAll(code.subList(index, last + 1));
                index = last + 1;
            }
        }
        kept.addAll(aside);
        return kept;
    }

    private static List<Statement> withoutFallingThrough(List<Statement> code) {
        List<Statement> kept = new ArrayList<>();
        for (int i = 0; i < code.size(); i++) {
            boolean fallsThrough = false;
            for (int next = i + 1;
                    code.get(i).isJump() && next < code.size() && code.get(next).op() == null;
                    next++) {
                fallsThrough |= code.get(next).target() == code.get(i).target();
            }
            if (!fallsThrough) {
                kept.add(code.get(i));
            }
        }
        return kept;
    }

    /** A call that is followed by a return becomes a jump, unless it is recursion, which must still use up the stack. */
    static List<Statement> withTailCalls(List<Statement> code, Set<Symbol> reentering) {
        List<Statement> kept = new ArrayList<>();
        for (Statement statement : code) {
            Statement last = kept.isEmpty() ? statement : kept.get(kept.size() - 1);
            if (statement.op() == AccOp.RET && last.op() == AccOp.CALL && !reentering.contains(last.target())) {
                kept.set(kept.size() - 1, new Statement(AccOp.JMP, last.operand(), last.line()));
            } else {
                kept.add(statement);
            }
        }
        return kept;
    }
}
