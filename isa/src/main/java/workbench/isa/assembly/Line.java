package workbench.isa.assembly;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Span;
import workbench.runtime.described.Lexicon;

/** A line without its comment. However it is rewritten, each character still knows its place in the source. */
final class Line {
    final String text;

    /** The source line that its words are credited to. */
    final int number;

    private final int start;

    /** The offset of each character and of the end, unless they simply count up from the start. */
    private final int @Nullable [] offsets;

    private Line(String text, int number, int start, int @Nullable [] offsets) {
        this.text = text;
        this.number = number;
        this.start = start;
        this.offsets = offsets;
    }

    /** A line of the source, which starts at an offset in code points. */
    static Line of(String whole, int number, int start, Lexicon lexicon) {
        String text = withIgnoredMarksBlank(whole.substring(0, commentStart(whole, lexicon)), lexicon);
        int[] offsets = null;
        if (text.codePointCount(0, text.length()) != text.length()) {
            offsets = new int[text.length() + 1];
            offsets[0] = start;
            for (int at = 0; at < text.length(); at++) {
                offsets[at + 1] = offsets[at] + (Character.isHighSurrogate(text.charAt(at)) ? 0 : 1);
            }
        }
        Line line = new Line(text, number, start, offsets);
        return lexicon.has(Lexicon.Rule.IGNORED_SPACES) ? line.withoutSpaces() : line;
    }

    private static String withIgnoredMarksBlank(String text, Lexicon lexicon) {
        if (lexicon.ignoredMarks().isEmpty()) {
            return text;
        }
        char[] characters = text.toCharArray();
        for (int at = 0; at < characters.length; at = afterQuoted(text, at, lexicon)) {
            characters[at] = lexicon.ignoredMarks().indexOf(characters[at]) < 0 ? characters[at] : ' ';
        }
        return new String(characters);
    }

    /** A line that the assembler has written, all of which stands for one span. */
    static Line standingFor(String text, int number, Span span, Lexicon lexicon) {
        int[] offsets = new int[text.length() + 1];
        Arrays.fill(offsets, span.start());
        offsets[text.length()] = span.end();
        return new Line(withIgnoredMarksBlank(text, lexicon), number, span.start(), offsets);
    }

    private static int commentStart(String text, Lexicon lexicon) {
        for (int at = 0; at < text.length(); at = afterQuoted(text, at, lexicon)) {
            for (String mark : lexicon.comments()) {
                if (text.startsWith(mark, at)) {
                    return at;
                }
            }
        }
        return text.length();
    }

    /** The index after the string or the character literal that starts at an index, or else the next index. */
    static int afterQuoted(String text, int start, Lexicon lexicon) {
        char quote = text.charAt(start);
        if (quote == '"' || (quote == '\'' && lexicon.has(Lexicon.Rule.CHARACTER_LITERALS))) {
            for (int at = start + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
                if (text.charAt(at) == quote) {
                    return at + 1;
                }
            }
        }
        return start + 1;
    }

    /** With the no-break and zero-width spaces that come along when text is copied from a PDF or a web page. */
    static boolean isSpace(char c) {
        return c < 0x7F
                ? c == ' ' || (c >= '\t' && c <= '\r')
                : Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    Line withoutSpaces() {
        Rewriter rewriter = new Rewriter();
        for (int at = 0; at < text.length(); at++) {
            if (isSpace(text.charAt(at))) {
                rewriter.replace(at, at + 1, "");
            }
        }
        return rewriter.finish(number);
    }

    /** This line with each whole word that is a key replaced, outside its strings. It is null if it grows too long. */
    @Nullable
    Line replacing(Map<String, String> words, int creditedTo, Lexicon lexicon, long longest) {
        Rewriter rewriter = new Rewriter();
        for (int at = 0, end; at < text.length(); at = end) {
            end = afterQuoted(text, at, lexicon);
            int wordEnd = end;
            while (end == at + 1 && wordEnd < text.length() && lexicon.isNameCharacter(text.charAt(wordEnd))) {
                wordEnd++;
            }
            // A macro's parameter may start with a mark, as `%x` does.
            String replacement = words.get(lexicon.key(text.substring(at, wordEnd), Lexicon.Rule.CASELESS_LABELS));
            if (replacement != null) {
                rewriter.replace(at, wordEnd, replacement);
            }
            if (rewriter.written.length() > longest) {
                return null;
            }
            end = replacement != null || lexicon.isNameCharacter(text.charAt(at)) ? wordEnd : end;
        }
        return rewriter.finish(creditedTo);
    }

    int offset(int index) {
        return offsets == null ? start + index : offsets[index];
    }

    Span span(int from, int to) {
        boolean endsAtGap =
                to > from && offsets != null && offset(to) > offset(to - 1) + 1 && offset(to - 1) != offset(0);
        return new Span(
                offset(from),
                Math.max(endsAtGap ? offset(to - 1) + 1 : offset(to), offset(from) + (to > from ? 1 : 0)));
    }

    /** Copies the line from left to right, with some parts replaced. */
    private final class Rewriter {
        private final StringBuilder written = new StringBuilder();
        private int[] places = new int[text.length() + 1];
        private int copied;

        void replace(int from, int to, String replacement) {
            for (; copied < from; copied++) {
                append(text.charAt(copied), offset(copied));
            }
            for (int at = 0; at < replacement.length(); at++) {
                append(replacement.charAt(at), offset(from));
            }
            copied = to;
        }

        private void append(char c, int place) {
            if (written.length() + 1 >= places.length) {
                places = Arrays.copyOf(places, 2 * places.length + 1);
            }
            places[written.length()] = place;
            written.append(c);
        }

        Line finish(int creditedTo) {
            if (copied == 0) {
                return new Line(text, creditedTo, start, offsets);
            }
            replace(text.length(), text.length(), "");
            places[written.length()] = offset(text.length());
            return new Line(written.toString(), creditedTo, start, places);
        }
    }
}
