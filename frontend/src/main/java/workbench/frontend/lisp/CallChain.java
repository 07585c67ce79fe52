package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.frontend.text.Wording;
import workbench.runtime.Cause;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/** The calls that were under way when a run stopped, from the innermost out, with their repeats folded. */
final class CallChain {
    /** Recursion through up to this many calls is seen as a repeat. */
    private static final int LONGEST_CYCLE = 6;

    private static final int MOST_SHOWN = 12;

    /** Only the calls at the two ends can be shown, so only theirs keep their values. */
    private static final int MOST_WITH_VALUES = 1000;

    private final LispProgram program;
    private final List<Expression.Call> calls = new ArrayList<>();
    private final Map<Integer, int[]> values = new HashMap<>();

    CallChain(LispProgram program) {
        this.program = program;
    }

    void add(Expression.Call call, int[] parameters) {
        values.put(calls.size(), parameters);
        if (calls.size() >= 2 * MOST_WITH_VALUES) {
            values.remove(calls.size() - MOST_WITH_VALUES);
        }
        calls.add(call);
    }

    List<Cause> folded() {
        List<Cause> shown = new ArrayList<>();
        int at = 0;
        while (at < calls.size() - 1 && shown.size() < MOST_SHOWN) {
            int cycle = cycleAt(at);
            for (int i = 0; i < Math.max(cycle, 1); i++) {
                shown.add(describe(at++));
            }
            if (cycle > 0) {
                int repeats = matchesFrom(at, cycle) / cycle;
                shown.add(new Cause(
                        0, (cycle == 1 ? "that call" : "those " + cycle + " calls") + " " + repeats + " more times"));
                at += repeats * cycle;
            }
        }
        if (at < calls.size() - 1) {
            shown.add(new Cause(0, Wording.count(calls.size() - 1L - at, "more call")));
        }
        if (at < calls.size()) {
            shown.add(describe(calls.size() - 1));
        }
        return shown;
    }

    /** The length of the shortest run of calls that comes at least three times from here on, or 0. */
    private int cycleAt(int start) {
        for (int cycle = 1; cycle <= LONGEST_CYCLE; cycle++) {
            if (matchesFrom(start + cycle, cycle) >= 2 * cycle) {
                return cycle;
            }
        }
        return 0;
    }

    private int matchesFrom(int start, int cycle) {
        int end = start;
        while (end < calls.size()
                && calls.get(end).function() == calls.get(end - cycle).function()
                && calls.get(end).line() == calls.get(end - cycle).line()) {
            end++;
        }
        return end - start;
    }

    private Cause describe(int index) {
        Expression.Call call = calls.get(index);
        LispProgram.Definition function = program.functions().get(call.function());
        StringBuilder text = new StringBuilder("in " + Wording.quote(function.name()) + ", called here");
        int[] parameters = values.getOrDefault(index, new int[0]);
        for (int slot = 0; slot < parameters.length; slot++) {
            text.append(slot == 0 ? "; " : ", ")
                    .append(function.names().get(slot))
                    .append(" = ")
                    .append(parameters[slot]);
        }
        return new Cause(call.line(), text.toString());
    }
}
