package workbench.tools.diff;

import java.util.OptionalLong;
import workbench.backend.jvm.Jar;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.ir.pass.Pipeline;
import workbench.jit.Engine;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;

/** An engine. For a machine's program it must match the reference in every count and every word of the state. */
record EngineRoute(Engine engine, JarRunner jars) implements Route {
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
        Row row = judge.judge(name(), actual, false);
        if (row.status() == Row.Status.AGREES
                && optimises()
                && !isExact
                && program.limit().steps() == StepCounter.NO_LIMIT) {
            row = withoutCounting(judge, pipeline);
        }
        return row.timed(OptionalLong.of(actual.steps()), System.nanoTime() - start);
    }

    /** The classes of {@code run --stats} count steps. A plain {@code run} has other classes, and those must agree too. */
    private Row withoutCounting(Judge judge, Pipeline pipeline) {
        Run plain = new Run(
                judge.program(), Console.unseen(""), new RunSettings(engine, OptionalLong.empty(), false, pipeline));
        return jars.judge(name(), new Jar(plain.compiled()).bytes(), judge);
    }
}
