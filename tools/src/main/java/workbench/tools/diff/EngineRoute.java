package workbench.tools.diff;

import java.util.OptionalLong;
import workbench.backend.jvm.Jar;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.ir.pass.Pipeline;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.jit.executor.Engine;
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
    public Row run(Oracle oracle, Pipeline pipeline) {
        Program program = oracle.program();
        boolean isExact = program instanceof MachineProgram;
        if (!isExact && oracle.obstacle().isPresent()) {
            return Row.skipped(name(), oracle.obstacle().get());
        }
        OptionalLong limit = isExact || program.limit().steps() != StepCounter.NO_LIMIT
                ? oracle.sample().limitFor(program)
                : OptionalLong.of(oracle.allowance(program.source().text().length()));
        long start = System.nanoTime();
        Observation actual = Observation.of(program, oracle.sample().input(), engine, limit, pipeline);
        Row row = oracle.judge(name(), actual, false);
        if (row.status() == Row.Status.AGREES
                && optimises()
                && !isExact
                && program.limit().steps() == StepCounter.NO_LIMIT) {
            row = withoutCounting(oracle, pipeline);
        }
        return row.timed(OptionalLong.of(actual.steps()), System.nanoTime() - start);
    }

    /** The classes of {@code run --stats} count steps. A plain {@code run} has other classes, and those must agree too. */
    private Row withoutCounting(Oracle oracle, Pipeline pipeline) {
        Run plain = new Run(
                oracle.program(), Console.unseen(""), new RunSettings(engine, OptionalLong.empty(), false, pipeline));
        return jars.judge(name(), new Jar(plain.compiled()).bytes(), oracle);
    }
}
