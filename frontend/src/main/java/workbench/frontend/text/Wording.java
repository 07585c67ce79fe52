package workbench.frontend.text;

import java.util.Collection;
import java.util.List;
import workbench.runtime.Output;

/** The turns of phrase that all messages share. */
public final class Wording {
    private static final int LONGEST_QUOTE = 40;
    private static final String CUT = "...";

    private Wording() {}

    /** A user's text between backticks, cut short if it is long. */
    public static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST_QUOTE
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE - CUT.length())) + CUT
                : text;
        return "`" + shown.replace("\n", "\\n") + "`";
    }

    /** A user's text with nothing in it that a terminal would obey. */
    public static String harmless(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints()
                .forEach(c -> safe.appendCodePoint(
                        c != '\t' && (Character.isISOControl(c) || !Output.isCharacter(c)) ? 0xFFFD : c));
        return safe.toString();
    }

    /** "no fields", "1 field", "2 fields". */
    public static String count(long number, String noun) {
        return (number == 0 ? "no" : Long.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Joins choices as "a, b or c". */
    public static String alternatives(List<String> choices) {
        int last = choices.size() - 1;
        return last == 0 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    /** "`add` takes 3 fields, but has none". */
    public static String wrongCount(String name, String expected, int given) {
        return quote(name) + " takes " + expected + ", but has " + (given == 0 ? "none" : given);
    }

    /** "did you mean" with the closest of some names, or the given help if none is close. */
    public static String suggestion(String wrong, Collection<String> names, String otherwise) {
        return Spelling.closest(wrong, names)
                .map(close -> "did you mean " + quote(close) + "?")
                .orElse(otherwise);
    }
}
