package workbench.tools.lc;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.syllabus.InstructionSubset;
import workbench.frontend.syllabus.Purpose;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.diff.Check;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;

/** What the checks of a pipeline and of a cache share: each judges a simulator's trace of a program that halts. */
abstract sealed class TracedProjectCheck implements Check permits PipelineCheck, CacheCheck {
    static final String ROUTE = "simulator";

    /** A trace of more steps than this takes tens of megabytes, and tells no more. */
    private static final long MOST_STEPS = 20_000;

    private static final long MOST_GENERATED_STEPS = 400;

    /** About what a simulator prints for one line of a state, and how many lines beside memory's a state has. */
    private static final int BYTES_IN_LINE = 50;

    private static final int OTHER_LINES = 40;

    final Tool tool;
    private final Criteria criteria;

    TracedProjectCheck(Tool tool, Criteria criteria) {
        this.tool = tool;
        this.criteria = criteria;
    }

    /** The machine whose steps the trace counts. */
    abstract Machine boot(Lc3101Image image, StepCounter counter);

    abstract Edition edition();

    /** For a program that halts after this many steps. */
    abstract Row judge(Lc3101Image image, Sample sample, long steps) throws CommandException;

    @Override
    public Purpose purpose() {
        return Purpose.SIMULATOR;
    }

    @Override
    public Criteria criteria() {
        return criteria;
    }

    static Optional<Lc3101Image> image(Sample sample) {
        return sample.read().program().map(program -> (Lc3101Image) ((MachineProgram) program).image());
    }

    private boolean halts(Sample sample, long mostSteps) {
        return image(sample)
                .filter(image -> boot(image, new StepCounter(mostSteps)).run().reason() == Reason.HALT)
                .isPresent();
    }

    @Override
    public boolean canJudge(Sample sample) {
        return halts(sample, MOST_STEPS);
    }

    @Override
    public boolean accepts(Sample sample) {
        return halts(sample, MOST_GENERATED_STEPS)
                && (criteria.beyondCourse() ? outsideSubset(sample) : departure(sample)).isEmpty();
    }

    /** The first instruction that a run executes and the simulator need not know. */
    Optional<String> outsideSubset(Sample sample) {
        InstructionSubset subset = sample.language().definition().subset(criteria.syllabus(), purpose());
        Optional<Lc3101Image> image = image(sample);
        if (image.isEmpty() || subset.equals(InstructionSubset.ALL)) {
            return Optional.empty();
        }
        Machine machine = image.get().boot(Console.unseen(""), new StepCounter(MOST_STEPS), false);
        try {
            while (subset.covers(machine.instruction(machine.pc()))) {
                machine.run(1);
            }
            return subset.departure(machine.instruction(machine.pc()));
        } catch (Stop stop) {
            return Optional.empty();
        }
    }

    /** What to say of a trace that differs as text, given how it fares in other ways. */
    String formatHint(TraceMismatch asText, BiPredicate<Edition, Criteria.Compare> agrees) {
        if (criteria.compare() == Criteria.Compare.STATES) {
            return "";
        }
        String edition = "\nthis is the edition " + edition().text();
        Optional<Edition> other = Stream.of(Edition.values())
                .filter(known ->
                        known != edition() && known.isHexadecimal() == edition().isHexadecimal())
                .filter(known -> asText.kind.equals(TraceMismatch.FORMAT) && agrees.test(known, Criteria.Compare.TEXT))
                .findFirst();
        if (other.isPresent()) {
            return edition + ", and the trace is right for `--edition "
                    + other.get().text() + "`; `--compare states` takes any year's format";
        } else if (agrees.test(edition(), Criteria.Compare.STATES)) {
            return edition
                    + "; all the values that the trace shows are right, and `--compare states` compares only those";
        }
        return asText.kind.equals(TraceMismatch.FORMAT)
                ? edition + "; --edition chooses another, and `--compare states` takes any year's format"
                : "";
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws CommandException {
        Optional<Lc3101Image> image = image(sample);
        if (image.isEmpty()) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        Machine machine = boot(image.get(), new StepCounter(sample.maxSteps().orElse(MOST_STEPS)));
        Stop stop = machine.run();
        long steps = machine.counter().steps();
        long between = System.nanoTime();
        Row ours = Row.of(
                        "reference",
                        Row.Status.REFERENCE,
                        stop.reason().ending().text(),
                        "")
                .timed(OptionalLong.of(steps), between - start);
        Row theirs = stop.reason() != Reason.HALT
                ? Row.skipped(
                        ROUTE, "the course says what to print only for a program that halts, and here " + stop.text())
                : judge(image.get(), sample, steps).timed(OptionalLong.empty(), System.nanoTime() - between);
        return Optional.of(new Comparison(sample.source().name(), List.of(ours, theirs)));
    }

    static Tool.Result run(Tool tool, Lc3101Image image, Edition edition, long states, long words)
            throws CommandException {
        return tool.run(
                ROUTE,
                new Tool.Job(
                        "program.mc",
                        image.objectFile(edition.isHexadecimal()).orElseThrow(),
                        "",
                        new byte[0],
                        (states + 1) * (words + OTHER_LINES) * BYTES_IN_LINE));
    }

    /** An output that was cut off may end within a line. */
    static String wholeLines(Tool.Result result) {
        return result.trouble().isPresent()
                ? result.output().substring(0, result.output().lastIndexOf('\n') + 1)
                : result.output();
    }
}
