package workbench.frontend.text;

import java.util.Locale;
import workbench.runtime.TextDecoder;

/** Characters that look right in an editor and are not: pasted typography, and bytes in another encoding. */
public final class OddCharacters {
    private static final String QUOTES = "\u201C\u201D\u201E\u00AB\u00BB";
    private static final String APOSTROPHES = "\u2018\u2019";
    private static final String DASHES = "\u2212\u2010\u2011\u2012\u2013\u2014";

    private OddCharacters() {}

    /** Reports the first such character in the text at a span, and returns whether there was one. */
    static boolean report(String text, Span span, Diagnostics diagnostics) {
        if (reportEncoding(text, span, diagnostics)) {
            return true;
        }
        int[] characters = text.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            int c = characters[i];
            String plain = QUOTES.indexOf(c) >= 0
                    ? "\""
                    : APOSTROPHES.indexOf(c) >= 0 ? "'" : DASHES.indexOf(c) >= 0 ? "-" : "";
            if (!plain.isEmpty()) {
                String name = plain.equals("-") ? "minus sign or dash" : "quote";
                diagnostics.error(
                        "typographic-character",
                        within(span, i),
                        String.format(Locale.ROOT, "`%s` (U+%04X) is a typographic %s", Character.toString(c), c, name),
                        "it comes from a word processor or a PDF; type `" + plain + "` in its place");
                return true;
            }
        }
        return false;
    }

    /** How many typographic double quotes a text holds. */
    public static long typographicQuotes(String text) {
        return text.chars().filter(c -> QUOTES.indexOf(c) >= 0).count();
    }

    /** Reports bytes that were not UTF-8 in the text at a span, and returns whether there were any. */
    public static boolean reportEncoding(String text, Span span, Diagnostics diagnostics) {
        for (int at = 0, index = 0; at < text.length(); at += Character.charCount(text.codePointAt(at)), index++) {
            if (text.codePointAt(at) == TextDecoder.MALFORMED) {
                diagnostics.error(
                        "encoding",
                        within(span, index),
                        "this is not valid UTF-8: the file was saved in another encoding",
                        "save the file as UTF-8");
                return true;
            }
        }
        return false;
    }

    private static Span within(Span span, int index) {
        int start = Math.min(span.start() + index, Math.max(span.end() - 1, span.start()));
        return new Span(start, start + 1);
    }
}
