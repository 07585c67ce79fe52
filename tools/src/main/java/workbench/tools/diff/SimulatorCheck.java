package workbench.tools.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import workbench.frontend.generate.Purpose;
import workbench.frontend.machine.MachineProgram;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.tools.Capture;
import workbench.tools.Refusal;

/** Compares what someone's simulator prints with the course's format, for a program that ends normally. */
public record SimulatorCheck(Tool tool, boolean hex) implements Check {
    private static final String ROUTE = "simulator";

    /** What the LC3101 course allows a test of a simulator, and enough for the other machines too. */
    private static final int MOST_GENERATED_STEPS = 200;

    @Override
    public Purpose purpose() {
        return Purpose.SIMULATOR;
    }

    @Override
    public boolean accepts(Sample sample) {
        return sample.readStrictly()
                .program()
                .map(program -> Observation.onReference(program, sample.input(), OptionalLong.of(MOST_GENERATED_STEPS))
                        .outcome())
                .filter(SimulatorCheck::endsNormally)
                .isPresent();
    }

    private static boolean endsNormally(Outcome outcome) {
        return outcome.ending().status() == 0 && outcome.reason() != Reason.LEFT_PROGRAM;
    }

    @Override
    public Optional<Comparison> compare(Sample sample) throws Refusal {
        if (!(sample.read().program().orElse(null) instanceof MachineProgram program)) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        List<Row> rows = new ArrayList<>();
        try {
            CourseOutput ours =
                    CourseOutput.of(program, sample, hex, !tool.command().mentions(ToolCommand.IN));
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
                    Judge.referenceRow(Optional.empty(), System.nanoTime() - start), Row.skipped(ROUTE, Judge.FLOODS)));
        }
        return Optional.of(new Comparison(sample.source().name(), rows));
    }

    private Row judge(MachineProgram program, Sample sample, CourseOutput ours) throws Refusal {
        Optional<String> words = program.image().objectFile(hex);
        String file = "program"
                + (words.isPresent()
                        ? sample.language().objectExtension()
                        : sample.language().extension());
        Tool.Result result = tool.run(
                ROUTE,
                file,
                words.orElse(sample.source().text()),
                "",
                sample.input(),
                ours.text().length() + 400L * ours.steps().size());
        Optional<LineDifference> found = LineDifference.find(ours.text(), result.output());
        // A simulator that hangs or floods has usually gone wrong some steps before, and that is the thing to tell.
        Optional<LineDifference> difference =
                found.filter(first -> result.trouble().isEmpty()
                        || (!first.isFormat()
                                && !ours.text()
                                        .startsWith(result.output()
                                                .substring(0, result.output().lastIndexOf('\n') + 1))));
        if (difference.isPresent()) {
            return Row.of(
                    ROUTE,
                    Row.Status.DIFFERS,
                    difference.get().kind(),
                    (difference.get().isFormat()
                                    ? "the format differs "
                                    : difference.get().actual().equals(Differences.NOTHING_MORE)
                                            ? "the output stops "
                                            : "a value is wrong ")
                            + ours.stepAt(difference.get().offset()) + "\n"
                            + difference.get().pair()
                            + result.trouble()
                                    .map(trouble -> "\nlater " + trouble.detail())
                                    .orElse(
                                            result.status() == 0
                                                    ? ""
                                                    : "\nits exit status was " + result.status() + result.lastWords()));
        }
        return result.trouble()
                .orElse(
                        result.status() == 0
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
