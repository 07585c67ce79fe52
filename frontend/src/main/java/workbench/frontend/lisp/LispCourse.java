package workbench.frontend.lisp;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.LispLexer;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.lisp.Expression;
import workbench.runtime.lisp.LispProgram;

/** Where the course's Lisp is narrower than ours: in its names, strings and comments, and in two things that a run does. */
final class LispCourse {
    /** The course's {@code print} stops after this many characters. */
    private static final int LONGEST_PRINT = 128;

    private static final Pattern NAME = Pattern.compile("[A-Za-z_]+");
    private static final Pattern COMMENT = Pattern.compile("[;#][^\n]*");
    private static final Pattern STRING_OR_COMMENT = Pattern.compile("\"(?:[^\"\\\\]++|\\\\(?s:.))*+\"|[;#][^\n]*");
    private static final Pattern BACKSLASH = Pattern.compile("\\\\.", Pattern.DOTALL);

    private LispCourse() {}

    /** Reports the tokens that the course's grammar lacks. A name is reported where it first stands. */
    static void checkTokens(Diagnostics diagnostics) {
        CharStream text = diagnostics.source().characters();
        LispLexer lexer = new LispLexer(text);
        Set<String> names = new HashSet<>();
        int gapStart = 0;
        while (diagnostics.errorCount() < Diagnostics.MOST_SHOWN) {
            Token token = lexer.nextToken();
            if (gapStart < token.getStartIndex()) {
                checkComments(text.getText(Interval.of(gapStart, token.getStartIndex() - 1)), gapStart, diagnostics);
            }
            if (token.getType() == Token.EOF) {
                return;
            }
            if (token.getType() == LispLexer.NAME
                    && !NAME.matcher(token.getText()).matches()
                    && names.add(token.getText())) {
                diagnostics.error(
                        "strict",
                        Span.of(token),
                        "the course's language has no name like " + Wording.quote(token.getText()),
                        "its names have only the letters A to Z and `_`");
            } else if (token.getType() == LispLexer.STRING) {
                checkEscapes(token, diagnostics);
            }
            gapStart = token.getStopIndex() + 1;
        }
    }

    /** Between two tokens there are only spaces and comments. */
    private static void checkComments(String gap, int start, Diagnostics diagnostics) {
        COMMENT.matcher(gap)
                .results()
                .filter(comment -> comment.group().startsWith(";"))
                .limit(Diagnostics.MOST_SHOWN)
                .map(comment -> start + gap.codePointCount(0, comment.start()))
                .forEach(at -> diagnostics.error(
                        "strict",
                        new Span(at, at + 1),
                        "the course's language has no `;` comment",
                        "start it with `#`"));
    }

    static Source withoutOurComments(Source source) {
        return new Source(
                source.name(),
                STRING_OR_COMMENT
                        .matcher(source.text())
                        .replaceAll(
                                found -> found.group().startsWith(";") ? "" : Matcher.quoteReplacement(found.group())));
    }

    private static void checkEscapes(Token string, Diagnostics diagnostics) {
        BACKSLASH
                .matcher(string.getText())
                .results()
                .filter(pair -> !Literals.string('"' + pair.group() + '"').equals(pair.group()))
                .findFirst()
                .ifPresent(escape -> {
                    int at = string.getStartIndex() + string.getText().codePointCount(0, escape.start());
                    diagnostics.error(
                            "strict-escape",
                            new Span(at, at + 2),
                            "the course's strings have no escape " + Wording.quote(escape.group()),
                            "print such a character with `(printline)` or `(printc 34)`");
                });
    }

    /** What an operator is about to do that the course's own tools do otherwise, or not at all. */
    static Optional<String> departure(Expression.Form form, int[] values, LispProgram program) {
        if ((form.builtin() == Builtin.DIVIDE || form.builtin() == Builtin.MOD) && (values[0] < 0 || values[1] < 0)) {
            return Optional.of("divides with a negative operand");
        }
        boolean printsLongString = form.builtin() == Builtin.PRINT
                && form.arguments().get(0) instanceof Expression.Pointer string
                && program.objects().get(string.object()).size() > LONGEST_PRINT + 1;
        return printsLongString
                ? Optional.of("prints a string of more than " + LONGEST_PRINT + " characters")
                : Optional.empty();
    }
}
