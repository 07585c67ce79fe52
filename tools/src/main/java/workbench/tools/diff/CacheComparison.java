package workbench.tools.diff;

import java.util.Optional;
import java.util.regex.Pattern;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.cache.Access;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.cache.CacheTrace;
import workbench.runtime.machine.Machine;
import workbench.tools.project.AccessWording;

/** Reads someone's trace of the cache beside our run, in the lines that its edition counts. */
final class CacheComparison implements CacheTrace.Lines {
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\p{XDigit}+|-?\\d+");

    private final CacheShape shape;
    private final Edition edition;
    private final String output;
    private final CountedLines theirs;
    private final CacheTrace trace;
    private final Lc3101Image image;
    private boolean isInState;

    /** The first line of statistics that it has with other figures, or the empty string. */
    private String wrongStatistics = "";

    CacheComparison(Lc3101Image image, CacheShape shape, Edition edition, String output) {
        this.image = image;
        this.shape = shape;
        this.edition = edition;
        this.output = output;
        this.theirs = new CountedLines(output.lines().filter(this::counts));
        this.trace =
                new CacheTrace(image, shape, edition, Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT), this);
    }

    private boolean counts(String line) {
        if (edition == Edition.CLASSIC) {
            return line.contains("@@@");
        }
        boolean counts = isInState || line.contains("@@@") || line.contains("$$$");
        isInState =
                (isInState || line.contains("@@@")) && !CountedLines.plain(line).equals("end state");
        return counts;
    }

    /** For a program that halts. */
    Optional<TraceMismatch> find() {
        try {
            trace.run();
        } catch (TraceMismatch mismatch) {
            return Optional.of(mismatch);
        }
        String more = theirs.next();
        return more.isEmpty()
                ? Optional.empty()
                : Optional.of(new TraceMismatch("goes on", "after the halt", "", more, afterHalt(more)));
    }

    String wrongStatistics() {
        return wrongStatistics;
    }

    private static String afterHalt(String line) {
        return line.contains("transferring") ? "\nnothing is written back at `halt`" : "";
    }

    @Override
    public void transfer(Access access, String text) {
        String actual = theirs.next();
        if (!actual.equals(text)) {
            Machine machine = trace.machine();
            int line = image.symbols().line(machine.pc());
            boolean isFormat = !actual.matches(Pattern.quote(text.substring(0, 3))
                    + " transferring word \\[-?\\d+--?\\d+] from the \\w+ to (the )?\\w+");
            throw new TraceMismatch(
                    isFormat ? TraceMismatch.FORMAT : "wrong transfer",
                    "in step " + (machine.counter().steps() + 1) + ", which executes `"
                            + machine.instruction(machine.pc()) + "` (address " + machine.pc()
                            + (line == 0 ? "" : ", line " + line) + ")",
                    text,
                    actual,
                    "\nthis is " + AccessWording.withSet(access, shape) + "\nthe cache is " + shape.text()
                            + (isFormat ? ", and the edition " + edition.text() + "; --edition chooses another" : ""));
        }
    }

    @Override
    public void plain(String text) {
        String expected = CountedLines.plain(text);
        String actual = theirs.next();
        if (!actual.equals(expected)) {
            String note = expected.startsWith("$$$")
                    ? "\nthat is (misses + writebacks) x the words in a block"
                    : expected.startsWith("mem") || actual.startsWith("mem")
                            ? "\nthe state shows main memory, up to the end of the file or of the highest block that was written back"
                            : afterHalt(actual);
            throw new TraceMismatch(
                    "wrong final state",
                    "in the final state",
                    expected,
                    actual,
                    note + "\nthe cache is " + shape.text());
        }
    }

    @Override
    public void remark(String text) {}

    @Override
    public void statistics(String text) {
        String form = NUMBER.matcher(text).replaceAll("");
        output.lines()
                .map(CountedLines::plain)
                .filter(line -> wrongStatistics.isEmpty()
                        && !line.equals(text)
                        && NUMBER.matcher(line).replaceAll("").equals(form))
                .findFirst()
                .ifPresent(line -> wrongStatistics = CountedLines.pair(text, line));
    }
}
