package workbench.tools.lc;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.cache.Access;
import workbench.runtime.lc3101.cache.Cache;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.cache.CacheTrace;
import workbench.runtime.machine.Machine;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.TraceStates;
import workbench.tools.lc.explain.AccessWording;

/**
 * Reads someone's trace of the cache beside our run. As text, the lines that its edition counts must be ours. By states, its
 * transfers may have any mark, and a final state counts in the values that both show.
 */
final class CacheComparison implements CacheTrace.Lines {
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\p{XDigit}+|-?\\d+");

    private static final Pattern TRANSFER = Pattern.compile(
            "transferring word \\[ ?(-?\\d+) ?- ?(-?\\d+) ?] from (?:the )?(\\w+) to (?:the )?(\\w+)",
            Pattern.CASE_INSENSITIVE);

    /** A line of the final state: what it names, with an index if it has one, and the value. */
    private static final Pattern VALUE = Pattern.compile(
            "\\W*+(pc|mem|reg|main memory words accessed)[a-z]*+ ?(?:\\[ ?(\\d{1,9}+) ?])?[ :=]*+(0x\\p{XDigit}{1,16}+|-?\\d{1,20}+)",
            Pattern.CASE_INSENSITIVE);

    private final CacheShape shape;
    private final Edition edition;
    private final boolean isByStates;
    private final String output;
    private final CountedLines theirs;
    private final CacheTrace trace;
    private final Lc3101Image image;
    private final OpenValues open;

    /** By states: the lines after its last transfer, by what they name. */
    private final Map<String, String> finalValues = new HashMap<>();

    private boolean isInState;

    /** The first line of statistics that it has with other figures, or the empty string. */
    private String wrongStatistics = "";

    CacheComparison(Lc3101Image image, CacheShape shape, Edition edition, Criteria.Compare compare, String output) {
        this.image = image;
        this.shape = shape;
        this.edition = edition;
        this.isByStates = compare == Criteria.Compare.STATES;
        this.output = output;
        this.theirs = new CountedLines(output.lines().filter(this::counts));
        this.trace =
                new CacheTrace(image, shape, edition, Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT), this);
        this.open = new OpenValues((Lc3101Machine) trace.machine(), image.size());
        for (String line : isByStates ? output.lines().map(CountedLines::plain).toList() : List.<String>of()) {
            if (TRANSFER.matcher(line).find()) {
                finalValues.clear();
            } else {
                finalValues.put(placeOf(line), line);
            }
        }
    }

    private boolean counts(String line) {
        if (isByStates) {
            return TRANSFER.matcher(CountedLines.plain(line)).find();
        } else if (edition == Edition.CLASSIC) {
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
            trace.run(open::beforeStep);
        } catch (TraceMismatch mismatch) {
            return Optional.of(mismatch);
        }
        String more = theirs.next();
        boolean isFormat = !more.contains("transferring");
        return more.isEmpty()
                ? Optional.empty()
                : Optional.of(new TraceMismatch(
                        isFormat ? TraceMismatch.FORMAT : "goes on",
                        steps(),
                        "after the halt",
                        "",
                        more,
                        afterHalt(more)));
    }

    /** What the run has done, as far as it was compared, after which the course does not define its transfers. */
    Optional<String> departure() {
        return open.steered();
    }

    String wrongStatistics() {
        return wrongStatistics;
    }

    private long steps() {
        return trace.machine().counter().steps();
    }

    private static String afterHalt(String line) {
        return line.contains("transferring") ? "\nnothing is written back at `halt`" : "";
    }

    @Override
    public void transfer(Access access, String text) {
        Cache.Line evicted = access.evicted();
        if (evicted != null && evicted.isDirty()) {
            open.writeBack(evicted.address() / shape.block() * shape.block(), shape.block());
        }
        String actual = theirs.next();
        if (isByStates ? !transferOf(actual).equals(transferOf(text)) : !actual.equals(text)) {
            Machine machine = trace.machine();
            int line = image.symbols().line(machine.pc());
            boolean isFormat = !isByStates
                    && !actual.matches(Pattern.quote(text.substring(0, 3))
                            + " transferring word \\[-?\\d+--?\\d+] from the \\w+ to (the )?\\w+");
            throw new TraceMismatch(
                    isFormat ? TraceMismatch.FORMAT : "wrong transfer",
                    steps(),
                    "in step " + (steps() + 1) + ", which executes `" + machine.instruction(machine.pc())
                            + "` (address " + machine.pc() + (line == 0 ? "" : ", line " + line) + ")",
                    text,
                    actual,
                    "\nthis is " + AccessWording.withSet(access, shape) + "\nthe cache is " + shape.text());
        }
    }

    private static List<String> transferOf(String line) {
        Matcher transfer = TRANSFER.matcher(line.toLowerCase(Locale.ROOT));
        return transfer.find()
                ? IntStream.rangeClosed(1, transfer.groupCount())
                        .mapToObj(transfer::group)
                        .toList()
                : List.of();
    }

    @Override
    public void plain(String text) {
        String expected = CountedLines.plain(text);
        String place = placeOf(expected);
        String actual =
                !isByStates ? theirs.next() : place.isEmpty() ? expected : finalValues.getOrDefault(place, expected);
        boolean isSamePlace = !place.isEmpty() && place.equals(placeOf(actual));
        if (actual.equals(expected)
                || (isSamePlace
                        && (isOpen(place) || (isByStates && valueOf(actual).equals(valueOf(expected)))))) {
            return;
        }
        String note = expected.startsWith("$$$")
                ? "\nthat is (misses + writebacks) x the words in a block"
                : expected.startsWith("mem") || actual.startsWith("mem")
                        ? "\nthe state shows main memory, up to the end of the file or of the highest block that was written back"
                        : afterHalt(actual);
        throw new TraceMismatch(
                "wrong final state",
                steps(),
                "in the final state",
                expected,
                actual,
                note + "\nthe cache is " + shape.text());
    }

    /** Such as {@code mem 3}, or the empty string for a line without a value. */
    private static String placeOf(String line) {
        Matcher value = VALUE.matcher(line);
        return value.matches()
                ? value.group(1).toLowerCase(Locale.ROOT)
                        + (value.group(2) == null ? "" : " " + Integer.parseInt(value.group(2)))
                : "";
    }

    private static BigInteger valueOf(String line) {
        return TraceStates.number(VALUE.matcher(line).replaceFirst("$3"));
    }

    private boolean isOpen(String place) {
        return (place.startsWith("mem ") && open.isOpenInMain(Integer.parseInt(place.substring(4))))
                || (place.startsWith("reg ") && open.isOpenRegister(Integer.parseInt(place.substring(4))));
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
