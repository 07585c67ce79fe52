package workbench.tools.lc;

import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import workbench.tools.diff.Differences;

/** The lines of a tool's output that a course's comparison looks at. Empty ones are left out, and any run of blanks is one space. */
final class CountedLines {
    private static final Pattern BLANKS = Pattern.compile("[ \\t]+");

    private final Iterator<String> lines;

    CountedLines(Stream<String> lines) {
        this.lines =
                lines.map(CountedLines::plain).filter(line -> !line.isEmpty()).iterator();
    }

    static String plain(String line) {
        return BLANKS.matcher(line).replaceAll(" ").trim();
    }

    /** The next line, or the empty string after the last. */
    String next() {
        return lines.hasNext() ? lines.next() : "";
    }

    /** The two lines of a report. An empty line stands for the end of an output. */
    static String pair(String expected, String actual) {
        return Differences.pair(shown(expected), shown(actual));
    }

    private static String shown(String line) {
        return line.isEmpty() ? Differences.NOTHING_MORE : '"' + line.substring(0, Math.min(line.length(), 200)) + '"';
    }
}
