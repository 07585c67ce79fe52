package workbench.tools.diff;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Program;
import workbench.ir.pass.Pipeline;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.jit.executor.Engine;
import workbench.runtime.Capture;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.runtime.machine.Machine;

/** What can be seen of a run that has ended. Only a machine's program on an engine has the machine, and only a
 * reference interpreter the depth of its deepest call. */
record Observation(
        Outcome outcome,
        String output,
        long steps,
        int depth,
        @Nullable Machine machine) {
    static final int MOST_OUTPUT = 64 << 20;

    static Observation of(Program program, byte[] input, Engine engine, OptionalLong limit, Pipeline pipeline) {
        Capture capture = new Capture(MOST_OUTPUT);
        Run run = new Run(program, capture.console(input), new RunSettings(engine, limit, true, pipeline));
        Outcome outcome = run.finish();
        return new Observation(
                outcome, capture.text(), run.counter().steps(), run.counter().deepest(), run.machine());
    }

    static Observation onReference(Program program, byte[] input, OptionalLong limit) {
        return of(program, input, Engine.REFERENCE, limit, Pipeline.optimising());
    }

    Reason reason() {
        return outcome.reason();
    }

    /** How it ended, for a message. */
    String ending() {
        return outcome.ending().text()
                + (reason() == Reason.HALT && outcome.status() == 0 ? "" : " (" + outcome.message() + ")");
    }
}
