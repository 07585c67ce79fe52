package workbench.tests;

import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.jit.executor.Engine;
import workbench.runtime.Capture;
import workbench.runtime.Outcome;

/** Steps in a microsecond, once the JVM is warm. Each run still compiles its own code, as a user's does. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 3, time = 1)
public class EngineBenchmark {
    private static final int INTERPRETED_STEPS = 20_000_000;

    /** Enough for compiling to be a small part of the run. */
    private static final int COMPILED_STEPS = 1_000_000_000;

    /** The engines that interpret. */
    @State(Scope.Benchmark)
    public static class Interpreting {
        @Param({"REFERENCE", "IR", "TRUFFLE"})
        public Engine engine;
    }

    @Param({"sieve.as", "checksum.acc", "collatz.toy"})
    public String workload;

    private Program program;

    @Setup
    public void read() {
        program = Fixtures.program(
                workload, Fixtures.read(Fixtures.ROOT.resolve("bench/programs").resolve(workload)));
    }

    @Benchmark
    @OperationsPerInvocation(INTERPRETED_STEPS)
    public Outcome interpreted(Interpreting chosen) {
        return run(chosen.engine, INTERPRETED_STEPS);
    }

    @Benchmark
    @OperationsPerInvocation(COMPILED_STEPS)
    public Outcome compiled() {
        return run(Engine.JVM, COMPILED_STEPS);
    }

    private Outcome run(Engine engine, int steps) {
        return new Run(
                        program,
                        new Capture(1000).console(new byte[0]),
                        new RunSettings(engine, OptionalLong.of(steps), true))
                .finish();
    }
}
