package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbench.frontend.text.Wording;
import workbench.runtime.Cause;
import workbench.runtime.Console;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispEvaluator;
import workbench.runtime.lisp.LispProgram;

/** Repeats a run on the reference evaluator, to tell the loop that was running and the calls that were under way. */
final class LispCauses implements LispEvaluator.Watcher {
    private static final int STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = 1 << 12;

    /** The steps in which a loop last went round, and how deep it lay then. */
    private static final class Rounds {

        long lastButOne = -1;
        long last = -1;
        int nesting;
    }

    private final LispProgram program;
    private final StepCounter counter;
    private final boolean isChecked;
    private final long deadline = System.nanoTime() + Cause.PATIENCE.toNanos();
    private final IdentityHashMap<Expression, Rounds> loops = new IdentityHashMap<>();
    private final CallChain calls;

    LispCauses(LispProgram program, StepCounter counter, boolean isChecked) {
        this.program = program;
        this.counter = counter;
        this.isChecked = isChecked;
        this.calls = new CallChain(program);
    }

    List<Cause> find(Outcome outcome, Console console) {
        LispEvaluator evaluator = new LispEvaluator(console, counter);
        evaluator.watch(this);
        evaluator.checkIndexes();
        Stop stop = evaluator.run(program);
        List<Cause> causes = new ArrayList<>();
        if (stop.reason() == Reason.INTERRUPTED) {
            return List.of(Cause.TOO_LONG);
        } else if (stop.reason() == Reason.BAD_ADDRESS && !stop.text().equals(outcome.message())) {
            // Compiled code does not notice every such access, so this may be before its fault.
            causes.add(new Cause(stop.line(), stop.text()));
        } else if (stop.reason() != outcome.reason()) {
            return List.of();
        } else if (stop.reason() == Reason.STEP_LIMIT) {
            runningLoop().ifPresent(causes::add);
        }
        causes.addAll(calls.folded());
        return causes;
    }

    /** The outermost loop that has gone round twice in the second half of the run. Those inside it have kept ending. */
    private Optional<Cause> runningLoop() {
        return loops.entrySet().stream()
                .filter(loop -> loop.getValue().lastButOne >= counter.steps() / 2)
                .min(Comparator.comparingInt((Map.Entry<Expression, Rounds> loop) -> loop.getValue().nesting)
                        .thenComparingLong(loop -> -loop.getValue().last))
                .map(loop -> new Cause(
                        loop.getKey().line(),
                        loop.getKey() instanceof Expression.Call call
                                ? Wording.quote(program.functions()
                                                .get(call.function())
                                                .name()) + " kept calling itself here"
                                : "this loop was still running"));
    }

    @Override
    public void stepping(Expression callOrLoop, int nesting) {
        long step = counter.steps();
        if (!isChecked && step % STEPS_BETWEEN_LOOKS_AT_THE_CLOCK == 0 && System.nanoTime() - deadline > 0) {
            throw new Stop(Reason.INTERRUPTED);
        }
        if (!(callOrLoop instanceof Expression.Call call) || call.repeats()) {
            Rounds rounds = loops.computeIfAbsent(callOrLoop, loop -> new Rounds());

            rounds.lastButOne = rounds.last;
            rounds.last = step;
            rounds.nesting = nesting;
        }
    }

    @Override
    public void unwinding(Expression.Call call, int[] parameters) {
        calls.add(call, parameters);
    }
}
