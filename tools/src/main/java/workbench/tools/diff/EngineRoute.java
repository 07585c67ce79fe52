package workbench.tools.diff;

import java.util.OptionalLong;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.ir.pass.Pipeline;
import workbench.jit.Engine;
import workbench.runtime.StepCounter;

/** An engine. For a machine's program it must match the reference in every count and every word of the state. */
record EngineRoute(Engine engine) implements Route {
    @Override
    public String name() {
        return "engine " + engine.text();
    }

    @Override
    public boolean optimises() {
        return engine == Engine.AUTO || engine == Engine.JVM;
    }

    @Override
    public Row run(Judge judge, Pipeline pipeline) {
        Program program = judge.program();
        boolean isExact = program instanceof MachineProgram;
        if (!isExact && judge.obstacle().isPresent()) {
            return Row.skipped(name(), judge.obstacle().get());
        }
        OptionalLong limit = isExact || program.limit().steps() != StepCounter.NO_LIMIT
                ? judge.sample().limitFor(program)
                : OptionalLong.of(judge.allowance(program.source().text().length()));
        long start = System.nanoTime();
        Observation actual = Observation.of(program, judge.sample().input(), engine, limit, pipeline);
        return judge.judge(name(), actual, false).timed(OptionalLong.of(actual.steps()), System.nanoTime() - start);
    }
}
