package workbench.jit.truffle;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.graalvm.polyglot.Context;
import workbench.frontend.text.Source;
import workbench.jit.tiering.Execution;
import workbench.runtime.DeepStack;
import workbench.runtime.Outcome;

/** Runs a program in a polyglot context of its own. Making one is slow, so nothing does unless it is asked to. */
public final class TruffleEngine {
    /** A call in the program takes several frames of the tree's interpreter. */
    private static final long STACK_BYTES = 4L << 30;

    private TruffleEngine() {}

    /** A run's outcome, and how often each line of its source ran. */
    public record Profiled(Outcome outcome, Map<Integer, Long> counts) {}

    public static Outcome finish(Execution execution) {
        return finish(execution, false).outcome;
    }

    public static Profiled profile(Execution execution) {
        return finish(execution, true);
    }

    private static Profiled finish(Execution execution, boolean profiles) {
        Source source = execution.program().source();
        return DeepStack.call(STACK_BYTES, () -> {
            try (Context context = Context.newBuilder(WorkbenchLanguage.ID)
                    .option("engine.WarnInterpreterOnly", "false")
                    .build()) {
                LineProfiler profiler = profiles
                        ? requireNonNull(context.getEngine().getInstruments().get(LineProfiler.ID))
                                .lookup(LineProfiler.class)
                        : null;
                context.initialize(WorkbenchLanguage.ID);
                context.enter();
                try {
                    Outcome outcome = execution.finishOn(new TruffleExecutor(
                            WorkbenchLanguage.CURRENT.get(null),
                            com.oracle.truffle.api.source.Source.newBuilder(
                                            WorkbenchLanguage.ID, source.text(), source.name())
                                    .build()));
                    return new Profiled(outcome, profiler == null ? Map.of() : profiler.counts());
                } finally {
                    context.leave();
                }
            }
        });
    }
}
