package workbench.tools.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import workbench.frontend.course.StateFormat;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.runtime.Capture;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.runtime.described.Description;
import workbench.tools.CommandException;

/** Compares what someone's simulator prints with the course's format, for a program that ends normally. */
final class SimulatorCheck implements Check {
    private static final String ROUTE = "simulator";

    /** What the LC3101 course allows a test of a simulator, and enough for the other machines that have a trace. */
    private static final int MOST_TRACED_STEPS = 200;

    static final int MOST_GENERATED_STEPS = 1000;

    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** No course says how a simulator is to encode any other character. */
    private static final Pattern ASCII_TEXT = Pattern.compile("[\\t\\n -~]*");

    private static final String STATES_AGREE =
            "\nthe pc, the registers and the memory are right in every state; `--compare states` compares only those";

    private final Tool tool;
    private final Criteria criteria;

    /** What the simulator prints for a program that only halts, by the language's name. */
    private final Map<String, String> bareOutputs = new ConcurrentHashMap<>();

    SimulatorCheck(Tool tool, Criteria criteria) {
        this.tool = tool;
        this.criteria = criteria;
    }

    @Override
    public Criteria criteria() {
        return criteria;
    }

    @Override
    public Purpose purpose() {
        return Purpose.SIMULATOR;
    }

    @Override
    public boolean accepts(Sample sample) {
        return sample.strictError().isEmpty()
                && shortRun(sample)
                        .filter(run -> endsNormally(run.outcome())
                                && ASCII_TEXT.matcher(run.text()).matches())
                        .filter(run -> criteria.beyondCourse()
                                ? keepsToSubset(run, sample)
                                : run.departure().isEmpty())
                        .isPresent();
    }

    private boolean keepsToSubset(CourseOutput run, Sample sample) {
        InstructionSubset subset = sample.language().definition().subset(criteria.syllabus(), purpose());
        return run.steps().stream().allMatch(step -> subset.covers(step.instruction()));
    }

    @Override
    public boolean canJudge(Sample sample) {
        return shortRun(sample).filter(run -> endsNormally(run.outcome())).isPresent();
    }

    @Override
    public Optional<String> departure(Sample sample) {
        return shortRun(sample).flatMap(CourseOutput::departure).map(Departure::what);
    }

    /** A simulator is asked only for what is executed. */
    @Override
    public Set<String> features(Sample sample, GeneratedProgram generated) {
        return shortRun(sample).stream()
                .flatMap(run -> run.steps().stream())
                .flatMap(step -> GeneratedAssembly.featuresOf(step.instruction()))
                .collect(Collectors.toSet());
    }

    private Optional<CourseOutput> shortRun(Sample sample) {
        return sample.read().program().orElse(null) instanceof MachineProgram program
                ? Optional.of(CourseOutput.of(
                        program,
                        sample,
                        program.image().hasCourseTrace() ? MOST_TRACED_STEPS : MOST_GENERATED_STEPS,
                        criteria,
                        false))
                : Optional.empty();
    }

    private static boolean endsNormally(Outcome outcome) {
        return outcome.ending().status() == 0 && outcome.reason() != Reason.LEFT_PROGRAM;
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws CommandException {
        if (!(sample.read().program().orElse(null) instanceof MachineProgram program)) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        List<Row> rows = new ArrayList<>();
        try {
            CourseOutput ours = CourseOutput.of(
                    program,
                    sample,
                    sample.maxSteps().orElse(CourseOutput.MOST_STEPS),
                    criteria,
                    !tool.command().mentions(ToolCommand.IN));
            long between = System.nanoTime();
            rows.add(Row.of(
                            "reference",
                            Row.Status.REFERENCE,
                            ours.outcome().ending().text(),
                            "")
                    .timed(OptionalLong.of(ours.steps().size()), between - start));
            rows.add(
                    endsNormally(ours.outcome())
                            ? judge(program, sample, ours).timed(OptionalLong.empty(), System.nanoTime() - between)
                            : Row.skipped(
                                    ROUTE,
                                    "the course says what to print only for a program that halts, and here "
                                            + ours.outcome().message()));
        } catch (Capture.Flood flood) {
            rows.addAll(List.of(
                    Oracle.referenceRow(Optional.empty(), System.nanoTime() - start),
                    Row.skipped(ROUTE, Oracle.FLOODS)));
        }
        return Optional.of(new Comparison(sample.source().name(), rows));
    }

    private Row judge(MachineProgram program, Sample sample, CourseOutput whole) throws CommandException {
        if (program.image().whyNoObjectFile().isPresent()) {
            return Row.skipped(ROUTE, program.image().whyNoObjectFile().get());
        }
        long expectedBytes = whole.text().length() + 400L * whole.steps().size();
        Tool.Result result = run(program, sample, expectedBytes);
        // A simulator that hangs or floods has usually gone wrong some steps before, and that is the thing to tell.
        boolean wasStopped = result.trouble().isPresent();
        String printed = wasStopped ? wholeLines(result.output(), 4 * expectedBytes) : result.output();
        boolean hasOwnWords = !printed.equals(whole.text()) && mayHaveOwnWords(sample.language());
        CourseOutput ours = hasOwnWords ? whole.withoutHaltingText() : whole;
        String output = hasOwnWords
                ? Prompts.reworded(ours.text(), ours.prompts(), printed, bareOutput(sample.language()))
                : printed;
        Optional<Mismatch> mismatch = mismatch(
                        ours, output, sample.language().definition().stateFormat())
                .filter(first -> !wasStopped || !(first.line.isFormat() || first.isCutShort()));
        int offset =
                mismatch.map(first -> first.line.offset()).orElse(ours.text().length());
        Row row = mismatch.map(first -> differing(first, ours, result)).orElseGet(() -> withRightOutput(ours, result));
        // A simulator that is given the text itself must be able to read it.
        return criteria.excusing(
                row,
                () -> (program.image().objectBytes(criteria.hex()).isPresent()
                                ? Optional.<String>empty()
                                : sample.strictError())
                        .or(() -> ours.departure()
                                .filter(first -> first.precedes(ours.text(), offset))
                                .map(Departure::what)));
    }

    private Tool.Result run(MachineProgram program, Sample sample, long expectedBytes) throws CommandException {
        Optional<byte[]> words = program.image().objectBytes(criteria.hex());
        RegisteredLanguage language = sample.language();
        return tool.run(
                ROUTE,
                words.isPresent()
                        ? new Tool.Job(
                                "program" + language.objectExtension(), words.get(), "", sample.input(), expectedBytes)
                        : new Tool.Job(
                                "program" + language.extension(),
                                program.source().text(),
                                "",
                                sample.input(),
                                expectedBytes));
    }

    private boolean mayHaveOwnWords(RegisteredLanguage language) {
        return criteria.syllabus().scope() != Syllabus.Scope.MANUAL
                && language.definition()
                        .offer(Description.class)
                        .filter(Description::hasPrompts)
                        .isPresent();
    }

    private String bareOutput(RegisteredLanguage language) throws CommandException {
        String output = bareOutputs.get(language.name());
        if (output == null) {
            Optional<Sample> bare = generator(language)
                    .bareProgram()
                    .map(program -> new Sample(program.source("bare", language.extension()), language, ""));
            output = bare.flatMap(sample -> sample.read().program()).orElse(null) instanceof MachineProgram program
                    ? run(program, bare.orElseThrow(), 0).output()
                    : "";
            bareOutputs.put(language.name(), output);
        }
        return output;
    }

    /** The first lines of an output that was cut off. The megabytes of a flood are slow to read, and tell nothing more. */
    private static String wholeLines(String output, long mostCharacters) {
        return output.substring(0, output.lastIndexOf('\n', (int) Math.min(mostCharacters, output.length())) + 1);
    }

    /** Where an output goes wrong, the instruction or habit to suspect, and what else there is to say of it. */
    private record Mismatch(LineDifference line, String suspect, String note) {
        boolean isCutShort() {
            return line.actual().equals(Differences.NOTHING_MORE);
        }
    }

    /** The states are compared first, so that other text between them neither hides a wrong value nor passes for one. */
    private Optional<Mismatch> mismatch(CourseOutput ours, String output, Optional<StateFormat> format) {
        if (ours.text().equals(output)) {
            return Optional.empty();
        }
        Optional<TraceStates> expected = format.map(known -> TraceStates.of(ours.text(), known));
        Optional<TraceStates> actual = format.map(known -> TraceStates.of(output, known));
        if (expected.isEmpty()) {
            // Where there is no trace, the words are the program's own output or the machine's verdict.
            boolean hasSameWords = SPACE.matcher(ours.text())
                    .replaceAll("")
                    .equalsIgnoreCase(SPACE.matcher(output).replaceAll(""));
            return LineDifference.find(ours.text(), output)
                    .map(line -> new Mismatch(
                            (line.isOnlyInWords() || line.hasEqualLengths()) && !hasSameWords ? line.as(false) : line,
                            "",
                            ""));
        }
        if (!expected.get().isReadable(actual.orElseThrow())) {
            return LineDifference.find(ours.text(), output).map(line -> new Mismatch(line, "", ""));
        }
        Optional<TraceStates.Difference> inStates = expected.get().firstDifference(actual.get());
        if (inStates.isPresent()) {
            LineDifference line = inStates.get().line();
            return Optional.of(
                    inStates.get().lacksWrapping()
                            ? new Mismatch(line, TraceStates.NO_WRAPPING, "\na word is a signed number of 32 bits")
                            : new Mismatch(line, ours.mnemonicAt(line.offset()), ""));
        }
        return criteria.compare() == Criteria.Compare.STATES
                ? Optional.empty()
                : LineDifference.find(ours.text(), output)
                        .map(line -> line.isOnlyInValues() ? line : line.as(true))
                        .map(line -> new Mismatch(line, "", STATES_AGREE));
    }

    private static Row differing(Mismatch mismatch, CourseOutput ours, Tool.Result result) {
        LineDifference line = mismatch.line;
        String what = line.isFormat()
                ? "the format differs "
                : mismatch.isCutShort() ? "the output stops " : "a value is wrong ";
        String ending = result.trouble()
                .map(trouble -> "\nlater " + trouble.detail())
                .orElse(
                        result.status() == ours.outcome().status()
                                ? ""
                                : "\nits exit status was " + result.status() + result.lastWords());
        return Row.of(
                        ROUTE,
                        Row.Status.DIFFERS,
                        line.kind(),
                        what + ours.stepAt(line.offset()) + "\n" + line.pair() + mismatch.note + ending)
                .suspecting(mismatch.suspect);
    }

    private static Row withRightOutput(CourseOutput ours, Tool.Result result) {
        return result.trouble()
                .orElse(
                        result.status() == ours.outcome().status()
                                ? Row.of(
                                        ROUTE,
                                        Row.Status.AGREES,
                                        ours.outcome().ending().text(),
                                        "")
                                : Row.of(
                                        ROUTE,
                                        Row.Status.DIFFERS,
                                        "wrong status",
                                        "the output is right, but the exit status was " + result.status()
                                                + result.lastWords()));
    }
}
