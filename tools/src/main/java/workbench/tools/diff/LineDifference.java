package workbench.tools.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import workbench.frontend.text.Literals;

/**
 * The first line in which a tool's text departs from ours, and whether a value is wrong there or only the format.
 *
 * @param offset where the difference is in our text
 */
public record LineDifference(boolean isFormat, int offset, String expected, String actual) {
    private static final Pattern VALUE = Pattern.compile("(0[xX]\\p{XDigit}+)|-?\\d+|[?*]");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private record Line(int offset, String text) {}

    /** Spaces and blank lines are passed over at first, so that they do not hide a wrong value further on. */
    public static Optional<LineDifference> find(String expected, String actual) {
        if (expected.equals(actual)) {
            return Optional.empty();
        }
        List<Line> ours = lines(expected);
        List<Line> theirs = lines(actual);
        int same = 0;
        while (same < ours.size()
                && same < theirs.size()
                && haveSameContent(ours.get(same).text, theirs.get(same).text)) {
            same++;
        }
        if (same == ours.size() && same == theirs.size()) {
            int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
            return Optional.of(
                    new LineDifference(true, at, Differences.around(expected, at), Differences.around(actual, at)));
        }
        // A line of a kind that belongs in the text, but not here, means that the run has gone another way.
        String kind = same < theirs.size() ? skeleton(theirs.get(same).text) : "";
        boolean isFormat = same < theirs.size()
                && ours.stream().noneMatch(line -> skeleton(line.text).equals(kind));
        // Several steps may print on one line, as prompts do, so it matters where in the line the two part.
        int column = same < ours.size() && same < theirs.size()
                ? Math.max(
                        Arrays.mismatch(
                                ours.get(same).text.toCharArray(),
                                theirs.get(same).text.toCharArray()),
                        0)
                : 0;
        int offset = same < ours.size() ? ours.get(same).offset + column : expected.length();
        return Optional.of(new LineDifference(
                isFormat,
                offset,
                Differences.around(expected, offset),
                Differences.around(actual, same < theirs.size() ? theirs.get(same).offset + column : actual.length())));
    }

    /** Whether the two lines are the same but for their values. */
    boolean isOnlyInValues() {
        return skeleton(expected).equals(skeleton(actual));
    }

    /** Whether neither line has a number in it. */
    boolean isOnlyInWords() {
        return values(expected).isEmpty() && values(actual).isEmpty();
    }

    boolean hasEqualLengths() {
        return expected.length() == actual.length();
    }

    LineDifference as(boolean format) {
        return new LineDifference(format, offset, expected, actual);
    }

    public String kind() {
        return isFormat ? "wrong format" : "wrong value";
    }

    public String pair() {
        return Differences.pair(expected, actual);
    }

    private static List<Line> lines(String text) {
        List<Line> lines = new ArrayList<>();
        int offset = 0;
        for (String line : text.split("\n", -1)) {
            if (!line.isBlank()) {
                lines.add(new Line(offset, line));
            }
            offset += line.length() + 1;
        }
        return lines;
    }

    /** The same values, in decimal or hexadecimal, whatever words stand around them. */
    private static boolean haveSameContent(String ours, String theirs) {
        return ours.equals(theirs)
                || (values(ours).equals(values(theirs))
                        && (!values(ours).isEmpty() || skeleton(ours).equals(skeleton(theirs))));
    }

    private static List<String> values(String line) {
        return VALUE.matcher(line)
                .results()
                .map(value ->
                        value.group(1) == null ? value.group() : Integer.toString((int) Literals.number(value.group())))
                .toList();
    }

    private static String skeleton(String line) {
        return SPACE.matcher(VALUE.matcher(line).replaceAll("")).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
