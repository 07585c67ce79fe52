package workbench.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import workbench.frontend.Program;
import workbench.jit.executor.Engine;
import workbench.runtime.Capture;
import workbench.runtime.DeepStack;
import workbench.runtime.Outcome;

/** Runs programs, and compares all that they leave behind. */
final class Runs {
    private Runs() {}

    /** All that can be seen of a run that has ended. */
    record Result(Outcome outcome, String output, long steps, long ticks, List<Integer> stateHashes) {}

    static Result run(Program program, Engine engine, OptionalLong limit) {
        Capture capture = new Capture(1 << 20);
        Run run = new Run(program, capture.console(new byte[0]), new RunSettings(engine, limit, false));
        Outcome outcome = DeepStack.call(DeepStack.FOR_TREES, run::finish);
        List<Integer> state = run.machine() == null
                ? List.of()
                : run.machine().regions().values().stream()
                        .map(Arrays::hashCode)
                        .toList();
        return new Result(outcome, capture.text(), run.counter().steps(), run.counter().ticks, state);
    }

    static void assertLikeReference(Program program, Engine engine, long limit) {
        assertThat(run(program, engine, OptionalLong.of(limit)))
                .isEqualTo(run(program, Engine.REFERENCE, OptionalLong.of(limit)));
    }
}
