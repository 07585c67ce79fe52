package workbench.frontend.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** Empty unless this stands for several files. */
    private final List<Part> parts;

    /** One file of a joined source, after some lines and code points of the others. */
    public record Part(Source file, int linesBefore, int offset) {}

    public Source(String name, String text) {
        this(name, text, List.of());
    }

    /**
     * The files of one program as one source, under the first one's name. A line or a span of it then says which file is
     * meant too, so nothing that only passes those on needs to know of files.
     */
    public static Source joined(List<Source> files) {
        StringBuilder text = new StringBuilder();
        List<Part> parts = new ArrayList<>();
        int lines = 0;
        int offset = 0;
        for (Source file : files) {
            parts.add(new Part(file, lines, offset));
            boolean isEnded = file.text.endsWith("\n");
            text.append(file.text).append(isEnded ? "" : "\n");
            lines += file.starts.length - (isEnded ? 1 : 0);
            offset += file.offset(file.text.length()) + (isEnded ? 0 : 1);
        }
        return files.size() == 1 ? files.get(0) : new Source(files.get(0).name, text.toString(), parts);
    }

    private Source(String name, String text, List<Part> parts) {
        this.parts = parts;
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

    public boolean isJoined() {
        return !parts.isEmpty();
    }

    /** Its files. A source that is not joined is its own only one. */
    public List<Part> parts() {
        return isJoined() ? parts : List.of(new Part(this, 0, 0));
    }

    public Part partAt(int line) {
        Part found = parts().get(0);
        for (Part part : parts) {
            found = part.linesBefore < line ? part : found;
        }
        return found;
    }

    /** The name of the file that a line is in. */
    public String fileAt(int line) {
        return partAt(line).file.name;
    }

    /** A line's number within its own file. */
    public int lineInFile(int line) {
        return line - partAt(line).linesBefore;
    }

    /** A line's number as a user knows it: with its file's name in front, if there are several. */
    public String place(int line) {
        if (!isJoined()) {
            return Integer.toString(line);
        }
        String brief = withoutFolders(fileAt(line));
        long alike = parts.stream()
                .filter(part -> withoutFolders(part.file.name).equals(brief))
                .count();
        return (alike == 1 ? brief : fileAt(line)) + ":" + lineInFile(line);
    }

    /** The last part of a file's name. */
    public static String withoutFolders(String file) {
        int separator = Math.max(file.lastIndexOf('/'), file.lastIndexOf(System.getProperty("file.separator", "/")));
        return file.substring(separator + 1);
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

    /** How many lines there are, with the blank ones at the end. */
    public int allLines() {
        return starts.length;
    }

    public int lineStart(int line) {
        return starts[line - 1];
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
