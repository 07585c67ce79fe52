package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import workbench.backend.DoesNotFit;
import workbench.backend.Target;
import workbench.backend.Targets;
import workbench.frontend.Languages;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Source;
import workbench.ir.pass.Pipeline;
import workbench.jit.Engine;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.tools.Reading;

/** A target. What is run is the file that the verb would write, read back as a user's would be. */
record TargetRoute(Targets target, Target compiler, boolean optimises, JarRunner jars) implements Route {
    /** No word of an image runs more instructions than this for one step of its source: a division, spread over its call. */
    private static final int MOST_STEPS_PER_WORD = 200;

    /** An image that runs longer than this is run again on a faster engine than its reference interpreter. */
    private static final long MOST_INTERPRETED = 20_000_000;

    @Override
    public String name() {
        return "target " + target.text() + (optimises ? "" : " -O0");
    }

    @Override
    public Row run(Judge judge, Pipeline pipeline) {
        if (judge.obstacle().isPresent()) {
            return Row.skipped(name(), judge.obstacle().get());
        }
        long start = System.nanoTime();
        try {
            byte[] file = compiler.compile(() -> judge.program().lower(false), pipeline)
                    .bytes();
            Optional<Languages> language = Languages.withExtension(target.extension());
            Row row = language.isEmpty()
                    ? jars.judge(name(), file, judge)
                    : runText(
                            name(),
                            new Source("compiled" + target.extension(), new String(file, UTF_8)),
                            language.get(),
                            judge);
            return row.timed(row.steps(), System.nanoTime() - start);
        } catch (DoesNotFit e) {
            return Row.skipped(name(), String.valueOf(e.getMessage()));
        }
    }

    /** Runs an image or IR text that some compiler has made of the judge's program. */
    private static Row runText(String route, Source compiled, Languages language, Judge judge) {
        Reading reading = Reading.of(compiled, language, ReadOptions.DEFAULT);
        if (reading.program().isEmpty()) {
            return unreadable(route, reading);
        }
        Program program = reading.program().get();
        Observation actual = observe(program, judge);
        return judge.judge(route, actual, program instanceof MachineProgram).timed(OptionalLong.of(actual.steps()), 0);
    }

    static Row unreadable(String route, Reading reading) {
        return Row.of(
                route,
                Row.Status.DIFFERS,
                "unreadable file",
                "the compiled file is wrong\n"
                        + new DiagnosticPrinter(false)
                                .print(reading.diagnostics())
                                .lines()
                                .limit(6)
                                .collect(Collectors.joining("\n")));
    }

    /** Runs what a compiler has made, for as many steps as it can need. */
    static Observation observe(Program program, Judge judge) {
        Source compiled = program.source();
        byte[] input = judge.sample().input();
        long allowance = judge.allowance((long) MOST_STEPS_PER_WORD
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
