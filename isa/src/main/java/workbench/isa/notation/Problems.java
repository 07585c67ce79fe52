package workbench.isa.notation;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.runtime.described.Lexicon;

/** Reports what is wrong with a description, always at a place in its own text. */
final class Problems {
    private final Diagnostics diagnostics;
    private final CharStream ownText;

    /** The names in declarations that could not be read. Their uses would only repeat that error. */
    private final Set<String> excused = new HashSet<>();

    /** What answers for a mistake in inherited text: the call that led there, or else the base's name. */
    private Span responsible = new Span(0, 0);

    Problems(Diagnostics diagnostics, CharStream ownText) {
        this.diagnostics = diagnostics;
        this.ownText = ownText;
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    boolean isOwn(Token token) {
        return ownText.equals(token.getInputStream());
    }

    Span responsible() {
        return responsible;
    }

    void holdResponsible(Span span) {
        responsible = span;
    }

    void excuse(String name) {
        excused.add(name);
    }

    boolean isExcused(String name) {
        return excused.contains(name);
    }

    int count() {
        return diagnostics.errorCount();
    }

    void error(String code, ParserRuleContext rule, String message, String help) {
        error(code, rule.getStart(), Span.of(rule), message, help);
    }

    void error(String code, Token token, String message, String help) {
        error(code, token, Span.of(token), message, help);
    }

    private void error(String code, Token start, Span span, String message, String help) {
        if (isOwn(start)) {
            diagnostics.error(code, span, message, help);
        } else {
            diagnostics.error(code, responsible, "in " + placeOf(start) + ": " + message, help);
        }
    }

    /** Only the description's own text gets warnings. */
    void warning(String code, Token token, String message, String help) {
        if (isOwn(token)) {
            diagnostics.warning(code, Span.of(token), message, help);
        }
    }

    void tooLarge(Token token, String what, long most) {
        error("too-large", token, "a description may have at most " + most + " " + what, "");
    }

    /** Reports a mistake that involves two places, at the one that the user can change. */
    void conflict(String code, Token second, Token first, String message, String help) {
        if (isOwn(first) && isOwn(second)) {
            diagnostics.duplicate(code, Span.of(second), message, Span.of(first), help);
        } else {
            boolean isFirstOwn = isOwn(first);
            error(
                    code,
                    isFirstOwn ? first : second,
                    message + " (see " + placeOf(isFirstOwn ? second : first) + ")",
                    help);
        }
    }

    void unknown(String what, Token name, Collection<String> known, String help) {
        if (!isExcused(name.getText())) {
            error(
                    "unknown-name",
                    name,
                    "there is no " + what + " " + Wording.quote(name.getText()),
                    diagnostics.suggest(name.getText(), known, help));
        }
    }

    private static String placeOf(Token token) {
        return "line " + token.getLine() + " of " + token.getInputStream().getSourceName();
    }

    /** The text of a rule on one line. */
    static String textOf(ParserRuleContext rule) {
        return verbatim(rule).replaceAll("\\s+", " ");
    }

    static String verbatim(ParserRuleContext rule) {
        Token start = rule.getStart();
        return start.getInputStream()
                .getText(Interval.of(start.getStartIndex(), rule.getStop().getStopIndex()));
    }

    /** The value of a number token, which fits in 32 bits. It is 1 after an error. */
    long number(Token token) {
        return number(token, Integer.SIZE);
    }

    /** The same for a number in an effect, which may have 64 bits. */
    long wideNumber(Token token) {
        return number(token, Long.SIZE);
    }

    private long number(Token token, int mostBits) {
        String text = token.getText().replace("_", "").toLowerCase(Locale.ROOT);
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : 10;
        String digits = (radix == 10 ? text : text.substring(2)).replaceFirst("^0+(?=.)", "");
        if (Lexicon.digits(digits, radix).isEmpty()) {
            error(
                    "bad-number",
                    token,
                    Wording.quote(token.getText()) + " is not a number",
                    "numbers are written as 42, 0x2A or 0b101010");
        } else if (digits.length() > mostBits || new BigInteger(digits, radix).bitLength() > mostBits) {
            error("out-of-range", token, Wording.quote(token.getText()) + " does not fit in " + mostBits + " bits", "");
        } else {
            return Long.parseUnsignedLong(digits, radix);
        }
        return 1;
    }
}
