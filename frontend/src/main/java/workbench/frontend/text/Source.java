package workbench.frontend.text;

import java.util.Arrays;
import java.util.Locale;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;

/** The text of a file, with LF line ends. Lines and columns count from 1, and columns count code points. */
public final class Source {
    public static final int MOST_BYTES = 16 << 20;

    private final String name;
    private final String text;

    /** Where each line starts, in code points and in chars. */
    private final int[] starts;

    private final int[] charStarts;

    public Source(String name, String text) {
        this.name = name;
        this.text = text;
        int lines = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            lines++;
        }
        starts = new int[lines];
        charStarts = new int[lines];
        for (int line = 1; line < lines; line++) {
            charStarts[line] = text.indexOf('\n', charStarts[line - 1]) + 1;
            starts[line] = starts[line - 1] + text.codePointCount(charStarts[line - 1], charStarts[line]);
        }
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The name's ending from its last dot, in lower case, or nothing. */
    public String extension() {
        return extension(name);
    }

    public static String extension(String name) {
        return name.lastIndexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT);
    }

    public CharStream characters() {
        return CharStreams.fromString(text);
    }

    /** How many lines there are, not counting blank ones at the end. */
    public int lineCount() {
        int count = starts.length;
        while (count > 0 && lineText(count).isBlank()) {
            count--;
        }
        return count;
    }

    public String lineText(int line) {
        return text.substring(charStarts[line - 1], line < starts.length ? charStarts[line] - 1 : text.length());
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int column(int offset) {
        return offset - starts[line(offset) - 1] + 1;
    }

    public String text(Span span) {
        return text.substring(charIndex(span.start()), charIndex(span.end()));
    }

    private int charIndex(int offset) {
        int line = line(offset);
        return text.offsetByCodePoints(charStarts[line - 1], offset - starts[line - 1]);
    }

    /** A line without its indentation. */
    public Span lineSpan(int line) {
        String whole = lineText(line);
        int indent = whole.length() - whole.stripLeading().length();
        String words = whole.strip();
        return new Span(starts[line - 1] + indent, starts[line - 1] + indent + words.codePointCount(0, words.length()));
    }

    /** The offset in code points of an index into {@link #text}. */
    public int offset(int charIndex) {
        return text.codePointCount(0, Math.max(0, Math.min(charIndex, text.length())));
    }
}
