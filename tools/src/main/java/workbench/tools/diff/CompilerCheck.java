package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.StructuredProgram;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Source;
import workbench.runtime.Capture;
import workbench.runtime.Console;
import workbench.runtime.Ending;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;

/** Runs the image that someone's compiler makes on our accumulator machine, against the reference evaluator. */
public record CompilerCheck(Tool tool, Criteria criteria) implements Check {
    private static final String ROUTE = "compiler";
    private static final String IMAGE_FILE = "program.json";

    /** An image of 5555 words, generously indented. */
    private static final int LARGEST_IMAGE = 2 << 20;

    /** The course's translator gives each {@code readline} 129 words. A longer program might not fit for the plainest compiler. */
    private static final int LONGEST_GENERATED = 1500;

    /** The characters that an escape stands for. */
    private static final Pattern ESCAPED = Pattern.compile("[\n\t\r\\\\\"]");

    /** So few calls of a short program fit on the machine's stack, even with no tail call taken out. */
    private static final int FEW_CALLS = 60;

    @Override
    public Purpose purpose() {
        return Purpose.COMPILER;
    }

    @Override
    public boolean accepts(Sample sample) {
        return sample.source().text().length() <= LONGEST_GENERATED
                && judgeOf(sample)
                        .filter(oracle -> oracle.reference().outcome().ending().status() == 0)
                        .isPresent()
                && (criteria.beyondCourse() || departure(sample).isEmpty());
    }

    @Override
    public boolean canJudge(Sample sample) {
        return judgeOf(sample).isPresent();
    }

    private static Optional<Oracle> judgeOf(Sample sample) {
        return sample.read()
                .program()
                .flatMap(program -> Oracle.of(program, sample))
                .filter(oracle -> oracle.obstacle().isEmpty());
    }

    @Override
    public Optional<String> departure(Sample sample) {
        return firstDeparture(sample).map(Departure::what);
    }

    private static Optional<Departure> firstDeparture(Sample sample) {
        ReadResult strict = sample.readStrictly();
        // A compiler that knows no escapes still prints all that comes before the first one.
        boolean hasOnlyEscapes = strict.diagnostics().hiddenCount() == 0
                && strict.diagnostics().shown().stream()
                        .allMatch(error -> !error.isError() || error.code().equals("strict-escape"));
        if (!hasOnlyEscapes || !(sample.read().program().orElse(null) instanceof StructuredProgram program)) {
            return sample.strictError().map(what -> new Departure(what, 0));
        }
        Capture capture = new Capture(Observation.MOST_OUTPUT);
        Console console = capture.console(sample.input());
        List<Departure> departures = new ArrayList<>();
        Consumer<String> note = what -> {
            if (departures.isEmpty()) {
                console.output().flush();
                departures.add(new Departure(what, capture.size()));
            }
        };
        Stop stop = program.runReference(console, program.limit().counter(sample.limitFor(program)), note);
        if (stop.reason().ending() == Ending.FAULT) {
            note.accept("ends in a fault (" + stop.text() + ")");
        }
        Matcher escaped = ESCAPED.matcher(new String(capture.text().getBytes(UTF_8), ISO_8859_1));
        sample.strictError()
                .ifPresent(
                        what -> departures.add(new Departure(what, escaped.find() ? escaped.start() : capture.size())));
        return departures.stream().min(Comparator.comparingInt(Departure::printed));
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws CommandException {
        Optional<Program> program = sample.read().program();
        if (program.isEmpty()) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        Optional<Oracle> oracle = Oracle.of(program.get(), sample);
        long between = System.nanoTime();
        Optional<String> obstacle =
                oracle.isEmpty() ? Optional.of(Oracle.FLOODS) : oracle.get().obstacle();
        Row row = obstacle.isPresent()
                ? Row.skipped(ROUTE, obstacle.get())
                : judge(criteria.beyondCourse() ? sample : sample.withoutOurComments(), oracle.orElseThrow());
        return Optional.of(new Comparison(
                sample.source().name(),
                List.of(
                        Oracle.referenceRow(oracle, between - start),
                        row.timed(row.steps(), System.nanoTime() - between))));
    }

    private Row judge(Sample sample, Oracle oracle) throws CommandException {

        Tool.Result result = tool.run(
                ROUTE,
                new Tool.Job(
                        "program" + sample.language().extension(),
                        sample.source().text(),
                        IMAGE_FILE,
                        sample.input(),
                        LARGEST_IMAGE));
        if (result.trouble().isPresent()
                || result.status() != 0
                || result.product().isEmpty()) {
            return criteria.excusing(
                    result.trouble().orElseGet(() -> result.wronglyRefused(ROUTE, "image")), () -> departure(sample));
        }
        Source compiled = new Source(IMAGE_FILE, result.product().get());
        ReadResult readResult = ReadResult.of(
                compiled, ReadResult.languageOf(compiled, sample.language().registry()), ReadOptions.DEFAULT);
        if (readResult.program().isEmpty()) {
            return criteria.excusing(TargetRoute.unreadable(ROUTE, readResult), () -> departure(sample));
        }
        try {
            Observation actual = TargetRoute.observe(readResult.program().get(), oracle);
            String expected = oracle.reference().output();
            int mismatch =
                    Arrays.mismatch(expected.toCharArray(), actual.output().toCharArray());
            return criteria.excusing(
                    verdict(oracle, actual).timed(OptionalLong.of(actual.steps()), 0),
                    () -> firstDeparture(sample)
                            .filter(first -> first.precedes(expected, mismatch < 0 ? expected.length() : mismatch))
                            .map(Departure::what));
        } catch (Capture.Flood flood) {
            return criteria.excusing(
                    oracle.runaway(ROUTE, "wrong output", "the image prints without end"), () -> departure(sample));
        }
    }

    /** An image that overflows the stack or gives up on a small program is wrong. Only a larger one can be too much for it. */
    private static Row verdict(Oracle oracle, Observation actual) {
        boolean isSmall = oracle.sample().source().text().length() <= LONGEST_GENERATED
                && oracle.reference().steps() <= FEW_CALLS;
        boolean mayBeTooDeep =
                !isSmall && (actual.reason() == Reason.STACK_OVERFLOW || actual.reason() == Reason.STEP_LIMIT);
        return mayBeTooDeep ? oracle.judge(ROUTE, actual, true) : oracle.compare(ROUTE, actual, true);
    }
}
