package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import workbench.backend.DoesNotFitException;
import workbench.backend.registry.RegisteredTarget;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Source;
import workbench.ir.pass.Pipeline;
import workbench.jit.executor.Engine;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.tools.ReadResult;

/** A target. What is run is the file that the verb would write, read back as a user's would be. */
record TargetRoute(RegisteredTarget target, boolean optimises, JarRunner jars) implements Route {
    /** No word of an image runs more instructions than this for one step of its source: a division, spread over its call. */
    private static final int MOST_STEPS_PER_WORD = 200;

    /** An image that runs longer than this is run again on a faster engine than its reference interpreter. */
    private static final long MOST_INTERPRETED = 20_000_000;

    @Override
    public String name() {
        return "target " + target.name() + (optimises ? "" : " -O0");
    }

    @Override
    public Row run(Oracle oracle, Pipeline pipeline) {
        if (oracle.obstacle().isPresent()) {
            return Row.skipped(name(), oracle.obstacle().get());
        }
        long start = System.nanoTime();
        try {
            byte[] file = target.compile(() -> oracle.program().lower(false), pipeline)
                    .bytes();
            Row row = target.product() == RegisteredTarget.Product.JAR
                    ? jars.judge(name(), file, oracle)
                    : runText(new Source("compiled" + target.extension(), new String(file, UTF_8)), oracle);
            return row.timed(row.steps(), System.nanoTime() - start);
        } catch (DoesNotFitException e) {
            return Row.skipped(name(), String.valueOf(e.getMessage()));
        }
    }

    /** Runs an image or IR text that some compiler has made of the judge's program. */
    private Row runText(Source compiled, Oracle oracle) {
        Optional<RegisteredLanguage> language =
                oracle.sample().language().registry().withExtension(target.extension());
        if (language.isEmpty()) {
            return Row.skipped(name(), "no language reads " + target.extension() + " files");
        }
        ReadResult readResult = ReadResult.of(compiled, language.get(), ReadOptions.DEFAULT);
        if (readResult.program().isEmpty()) {
            return unreadable(name(), readResult);
        }
        Program program = readResult.program().get();
        Observation actual = observe(program, oracle);
        return oracle.judge(name(), actual, program instanceof MachineProgram)
                .timed(OptionalLong.of(actual.steps()), 0);
    }

    static Row unreadable(String route, ReadResult readResult) {
        return Row.of(
                route,
                Row.Status.DIFFERS,
                "unreadable file",
                "the compiled file is wrong\n"
                        + new DiagnosticPrinter(false)
                                .print(readResult.diagnostics())
                                .lines()
                                .limit(6)
                                .collect(Collectors.joining("\n")));
    }

    /** Runs what a compiler has made, for as many steps as it can need. */
    static Observation observe(Program program, Oracle oracle) {
        Source compiled = program.source();
        byte[] input = oracle.sample().input();
        long allowance = oracle.allowance((long) MOST_STEPS_PER_WORD
                * Math.max(compiled.lineCount(), compiled.text().length() / 100));
        boolean hasOwnLimit = program.limit().steps() != StepCounter.NO_LIMIT;
        Observation actual = Observation.onReference(
                program,
                input,
                hasOwnLimit ? OptionalLong.empty() : OptionalLong.of(Math.min(allowance, MOST_INTERPRETED)));
        if (!hasOwnLimit && actual.reason() == Reason.STEP_LIMIT && allowance > MOST_INTERPRETED) {
            actual = Observation.of(program, input, Engine.AUTO, OptionalLong.of(allowance), Pipeline.optimising());
        }
        return actual;
    }
}
