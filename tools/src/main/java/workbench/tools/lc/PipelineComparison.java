package workbench.tools.lc;

import java.util.Optional;
import java.util.regex.Pattern;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.pipeline.Fetch;
import workbench.runtime.lc3101.pipeline.Field;
import workbench.runtime.lc3101.pipeline.Latch;
import workbench.runtime.lc3101.pipeline.PipelineFormat;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.PipelineTrace;
import workbench.runtime.lc3101.pipeline.Stage;
import workbench.tools.lc.explain.HazardWording;

/** Reads someone's trace of the pipeline beside our run, line by line from the first {@code @@@}. */
final class PipelineComparison implements PipelineFormat.Lines {
    private static final String DONT_CARE = " (Don't Care)";
    private static final Pattern VALUE =
            Pattern.compile("0[xX]\\p{XDigit}+|-?\\d+|True|False|\\( .* \\)|(?<=instruction )[a-z]+");

    private final PipelineMachine machine;
    private final CountedLines theirs;
    private boolean hasBegun;

    private final RecentHazards hazards;

    /** Whether the latch that is being compared is one of which no course says what it shows. */
    private boolean isOpen;

    private PipelineComparison(PipelineMachine machine, String output) {
        this.machine = machine;
        this.hazards = new RecentHazards(machine);
        this.theirs = new CountedLines(output.lines().dropWhile(line -> !line.contains("@@@")));
    }

    /** For a program that halts. */
    static Optional<TraceMismatch> find(PipelineMachine machine, String output) {
        PipelineComparison comparison = new PipelineComparison(machine, output);
        try {
            new PipelineTrace(machine, comparison).run(comparison.hazards::note);
            String more = comparison.theirs.next();
            return more.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new TraceMismatch(
                            TraceMismatch.FORMAT, machine.counter().steps(), "after the halt", "", more, ""));
        } catch (TraceMismatch mismatch) {
            return Optional.of(mismatch);
        }
    }

    @Override
    public void plain(String text) {
        String expected = CountedLines.plain(text);
        hasBegun |= expected.equals("@@@");
        if (hasBegun && !expected.isEmpty()) {
            String actual = theirs.next();
            if (!actual.equals(expected)) {
                String place = expected.replaceFirst("^(pc|\\w+\\[ \\d+ ])?.*", "$1");
                throw mismatch(place.replaceFirst("\\[.*", ""), place, expected, actual, "");
            }
        }
    }

    @Override
    public void ofLatch(Latch latch, String text) {
        String expected = CountedLines.plain(text);
        String actual = theirs.next();
        isOpen = !actual.equals(expected) && latch.holdsFailedMove() && actual.contains(Lc3101Op.CMOV.text());
        if (!actual.equals(expected) && !isOpen) {
            String place = latch.stage().latchName() + "'s instruction";
            throw mismatch(place, place, expected, actual, "");
        }
    }

    @Override
    public void field(Latch latch, Field field, String before, String value, String after) {
        String start = CountedLines.plain(before) + " ";
        String expected = start + value + after;
        String actual = theirs.next();
        String ending = isOpen && actual.endsWith(DONT_CARE) ? DONT_CARE : isOpen ? "" : after;
        boolean hasForm = actual.startsWith(start)
                && actual.endsWith(ending)
                && actual.length() > start.length() + ending.length()
                && !actual.substring(start.length(), actual.length() - ending.length())
                        .contains(" ");
        if (latch.matters(field) ? !actual.equals(expected) : !hasForm) {
            String place = latch.stage().latchName() + "'s " + field.text(machine.edition());
            Fetch fetch = latch.fetch();
            String holder = fetch == null
                    ? ""
                    : "\nthat latch holds " + HazardWording.named(fetch, machine) + staleness(latch, field);
            throw mismatch(place, place, expected, actual, holder);
        }
    }

    private static String staleness(Latch latch, Field field) {
        return latch.stage() == Stage.ID && (field == Field.READ_REG_A || field == Field.READ_REG_B)
                ? "; ID shows the registers as they were before the cycle, and forwarding is for EX"
                : "";
    }

    private TraceMismatch mismatch(String kind, String place, String expected, String actual, String note) {
        long cycle = machine.counter().steps();
        boolean isFormat = place.isEmpty() || !skeleton(expected).equals(skeleton(actual));

        return new TraceMismatch(
                isFormat ? TraceMismatch.FORMAT : "wrong " + kind,
                cycle,
                "before cycle " + cycle + (place.isEmpty() ? "" : ", in " + place),
                expected,
                actual,
                isFormat && !actual.isEmpty() ? "" : note + hazards.lines());
    }

    private static String skeleton(String line) {
        return VALUE.matcher(line).replaceAll("");
    }
}
