package workbench.isa.assembly;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Span;
import workbench.runtime.described.Lexicon;

/** A position in a line, which reads the words, numbers and strings there. What it cannot read, it leaves. */
final class Cursor {
    /** In what a pseudo-instruction becomes, the characters from here on stand for its arguments. */
    static final char FIRST_PLACEHOLDER = '\uE000';

    private static final String ESCAPE_LETTERS = "ntr0eabf\\\"'";
    private static final String ESCAPED = "\n\t\r\0\u001B\u0007\b\f\\\"'";
    private static final int UNICODE_DIGITS = 4;

    final Line line;
    final String text;
    int at;

    private final Lexicon lexicon;
    private final boolean skipsCommas;
    private final List<Argument> placeholders;
    private final boolean isExpansion;

    Cursor(Line line, Lexicon lexicon) {
        this(line, lexicon, List.of(), false);
    }

    /** In a line that a pseudo-instruction becomes, the program wrote only the placeholders. */
    static Cursor inExpansion(Line line, Lexicon lexicon, List<Argument> placeholders) {
        return new Cursor(line, lexicon, placeholders, true);
    }

    private Cursor(Line line, Lexicon lexicon, List<Argument> placeholders, boolean isExpansion) {
        this.line = line;
        this.text = line.text;
        this.lexicon = lexicon;
        this.skipsCommas = lexicon.has(Lexicon.Rule.OPTIONAL_COMMAS);
        this.placeholders = placeholders;
        this.isExpansion = isExpansion;
    }

    /** Where commas are optional, they count as spaces. */
    void skipSpaces() {
        while (at < text.length() && (Line.isSpace(text.charAt(at)) || (skipsCommas && text.charAt(at) == ','))) {
            at++;
        }
    }

    boolean isAtEnd() {
        skipSpaces();
        return at == text.length();
    }

    /** Whether a statement may stop here. */
    boolean endsStatement() {
        return (lexicon.has(Lexicon.Rule.TRAILING_COMMENTS) && at < text.length() && Line.isSpace(text.charAt(at)))
                || isAtEnd();
    }

    boolean isWordCharacter(int index) {
        return index >= 0
                && index < text.length()
                && (lexicon.isNameCharacter(text.charAt(index)) || isPlaceholder(index));
    }

    boolean isInsideWord() {
        return isWordCharacter(at - 1) && isWordCharacter(at);
    }

    private boolean isPlaceholder(int index) {
        return text.charAt(index) >= FIRST_PLACEHOLDER && text.charAt(index) < FIRST_PLACEHOLDER + placeholders.size();
    }

    boolean take(String expected, boolean ignoresCase) {
        boolean found = text.regionMatches(ignoresCase, at, expected, 0, expected.length());
        at += found ? expected.length() : 0;
        return found;
    }

    /** Takes a mark, and the spaces before it. */
    boolean takeMark(char mark) {
        int index = at;
        while (index < text.length() && Line.isSpace(text.charAt(index))) {
            index++;
        }
        boolean found = index < text.length() && text.charAt(index) == mark;
        at = found ? index + 1 : at;
        return found;
    }

    int wordEnd(int from) {
        int end = from;
        while (end < text.length() && lexicon.isNameCharacter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The word that starts here, which may be empty. */
    String word() {
        int start = at;
        at = wordEnd(start);
        return text.substring(start, at);
    }

    /** The end of the word here with the mark in front of it, as in {@code .data} or {@code $t0}. */
    int markedWordEnd() {
        return at == text.length() ? at : wordEnd(at + 1);
    }

    /** The end of what a message should quote as standing here. */
    int itemEnd() {
        int end = at == text.length() ? at : Line.afterQuoted(text, at, lexicon);
        while (end < text.length() && !Line.isSpace(text.charAt(end)) && ",()[]".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    Span spanFrom(int start) {
        return line.span(start, at);
    }

    /** From an index to the last character that is no space. */
    Span restFrom(int start) {
        int end = text.length();
        while (end > start && Line.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return line.span(start, end);
    }

    /** A number or a label, or null. With a radix other than 0, bare digits are in that radix. */
    @Nullable
    Argument argument(int radix) {
        int start = at;
        if (at < text.length() && isPlaceholder(at)) {
            return placeholders.get(text.charAt(at++) - FIRST_PLACEHOLDER);
        }
        Argument.Literal number = number(radix);
        if (number != null) {
            // An equate has become its number by now, and may have an offset as a label does.
            BigInteger addend = addend();
            return addend.signum() == 0
                    ? number
                    : new Argument.Literal("", number.value().add(addend), number.radix(), spanFrom(start));
        } else if (!isWordCharacter(at) || Character.isDigit(text.charAt(at))) {
            return null;
        }
        String name = word();
        return new Argument.Named(name, addend(), spanFrom(start), isExpansion);
    }

    private BigInteger addend() {
        if (!lexicon.has(Lexicon.Rule.LABEL_OFFSETS)) {
            return BigInteger.ZERO;
        }
        int start = at;
        int sign = takeMark('+') ? 1 : takeMark('-') ? -1 : 0;
        skipSpaces();
        Argument.Literal number = sign == 0 ? null : number(0);
        at = number == null ? start : at;
        return number == null ? BigInteger.ZERO : number.value().multiply(BigInteger.valueOf(sign));
    }

    private Argument.@Nullable Literal number(int radix) {
        int start = at;
        if (lexicon.has(Lexicon.Rule.CHARACTER_LITERALS) && text.startsWith("'", at)) {
            String character = quoted();
            if (character != null && character.codePointCount(0, character.length()) == 1) {
                return new Argument.Literal("", BigInteger.valueOf(character.codePointAt(0)), 10, spanFrom(start));
            }
            at = start;
            return null;
        }
        int unsigned = afterSign(start);
        if (radix != 0) {
            BigInteger value = Lexicon.exactDigits(text.substring(unsigned, wordEnd(unsigned)), radix);
            if (value != null) {
                at = wordEnd(unsigned);
                return new Argument.Literal(
                        "", text.charAt(start) == '-' ? value.negate() : value, radix, spanFrom(start));
            }
        }
        for (Lexicon.Numeral numeral : lexicon.numerals()) {
            String prefix = numeral.prefix();
            if (text.regionMatches(true, unsigned, prefix, 0, prefix.length())) {
                int end = wordEnd(afterSign(unsigned + prefix.length()));
                Lexicon.Literal literal = lexicon.number(text.substring(start, end));
                if (literal != null && (radix == 0 || !prefix.isEmpty())) {
                    at = end;
                    return new Argument.Literal(
                            isExpansion ? "" : text.substring(start, end),
                            literal.value(),
                            literal.radix(),
                            spanFrom(start));
                }
            }
        }
        return null;
    }

    private int afterSign(int index) {
        return text.startsWith("-", index) || text.startsWith("+", index) ? index + 1 : index;
    }

    /** The text between the quote that stands here and its match, or null. A backslash that starts no escape stays. */
    @Nullable
    String quoted() {
        int end = Line.afterQuoted(text, at, lexicon) - 1;
        if (end == at) {
            return null;
        }
        StringBuilder content = new StringBuilder();
        for (at++; at < end; at++) {
            char c = text.charAt(at);
            int escape = c == '\\' ? ESCAPE_LETTERS.indexOf(text.charAt(at + 1)) : -1;
            long unicode = text.startsWith("\\u", at) && at + 1 + UNICODE_DIGITS < end
                    ? Lexicon.digits(text.substring(at + 2, at + 2 + UNICODE_DIGITS), 16)
                            .orElse(-1)
                    : -1;
            content.append(escape >= 0 ? ESCAPED.charAt(escape) : unicode >= 0 ? (char) unicode : c);
            at += escape >= 0 ? 1 : unicode >= 0 ? 1 + UNICODE_DIGITS : 0;
        }
        at++;
        return content.toString();
    }
}
