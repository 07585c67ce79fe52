package workbench.tools.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.snakeyaml.engine.v2.exceptions.Mark;
import workbench.backend.registry.RegisteredTarget;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.jit.executor.Engine;
import workbench.runtime.Capture;
import workbench.runtime.Outcome;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Symbols;
import workbench.tools.CommandException;
import workbench.tools.CrossCompilation;
import workbench.tools.Place;
import workbench.tools.Places;
import workbench.tools.ReadResult;
import workbench.tools.submission.FileSelector;
import workbench.tools.submission.Submission;

/** Runs a submitted program once, and compares what it does with what is expected. */
record ProgramTask(
        Subject subject, Map<String, Long> limits, String input, Map<String, String> settings, Expectation expectation)
        implements Task {
    private static final long DEFAULT_STEPS = 1_000_000;
    static final int MOST_OUTPUT = 1 << 20;

    /** Which program of a submission is meant, and how it is read. With a target, it is compiled first. */
    record Subject(FileSelector file, RegisteredLanguage language, boolean strict, Optional<RegisteredTarget> target) {}

    /** A submission's program, in the form that is run, and a doubt about its language that may explain a failure. */
    record Prepared(int lines, Program program, Optional<String> doubt) {}

    @Override
    public FileSelector wanted() {
        return subject.file;
    }

    @Override
    public Mark mark(Submission submission) throws CommandException {
        Prepared prepared = submission.once(subject, Prepared.class, () -> prepare(submission));
        Program program = prepared.program;
        List<String> failures = new ArrayList<>();
        within("lines", prepared.lines, failures);
        if (limits.containsKey("words")) {
            within("words", ((MachineProgram) program).image().size(), failures);
        }
        try {
            failures.addAll(run(program));
        } catch (Capture.Flood flood) {
            failures.add("the program printed more than " + MOST_OUTPUT + " bytes, and was stopped");
        }
        if (failures.isEmpty()) {
            return Mark.FULL;
        }
        prepared.doubt.ifPresent(failures::add);
        return Mark.failed(String.join("\n", failures));
    }

    private List<String> run(Program program) throws CommandException {
        boolean hasOwnLimit = program.limit().steps() != StepCounter.NO_LIMIT
                && program.limit().steps() <= DEFAULT_STEPS;
        OptionalLong steps = hasOwnLimit && !limits.containsKey("steps")
                ? OptionalLong.empty()
                : OptionalLong.of(limits.getOrDefault("steps", DEFAULT_STEPS));
        Capture capture = new Capture(MOST_OUTPUT);
        // Only the reference's count of a Lisp program's steps is the same in every release.
        Run run = new Run(
                program,
                capture.console(input.getBytes(UTF_8)),
                new RunSettings(program instanceof MachineProgram ? Engine.AUTO : Engine.REFERENCE, steps, true));
        Map<String, Place> expected = new LinkedHashMap<>();
        if (!settings.isEmpty() || !expectation.places().isEmpty()) {
            Symbols symbols = ((MachineProgram) program).image().symbols();
            Places places = new Places(requireNonNull(run.machine()), symbols);
            for (Map.Entry<String, String> setting : settings.entrySet()) {
                places.assign(setting.getKey() + "=" + setting.getValue());
            }
            for (String name : expectation.places().keySet()) {
                expected.put(name, places.find(name));
            }
        }
        Outcome outcome = run.finish();
        List<String> failures = expectation.failures(outcome, capture.text(), expected);
        if (limits.containsKey("ticks")) {
            within("ticks", run.counter().ticks, failures);
        }
        return failures;
    }

    private Prepared prepare(Submission submission) throws CommandException {
        Source source = submission.program(subject.file);
        ReadResult readResult =
                ReadResult.of(source, subject.language, new ReadOptions(subject.strict, OptionalInt.empty()));
        Program program = readResult
                .program()
                .orElseThrow(() -> CommandException.failure(source.name() + " has "
                        + Wording.count(readResult.diagnostics().errorCount(), "error") + "; "
                        + readResult.firstError()));
        return new Prepared(
                source.lineCount(),
                subject.target.isEmpty()
                        ? program
                        : CrossCompilation.forMachine(program, subject.target.get(), true, subject.language.registry()),
                readResult.doubtAboutLanguage());
    }

    private void within(String limit, long used, List<String> failures) {
        if (used > limits.getOrDefault(limit, Long.MAX_VALUE)) {
            failures.add("expected at most " + limits.get(limit) + " " + limit + ", but the program takes " + used);
        }
    }
}
