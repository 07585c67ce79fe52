package workbench.frontend.lisp;

import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Literals;
import workbench.frontend.text.OddCharacters;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.LispLexer;

/** Reports the atoms of one top-level form that are not part of the language. */
final class Atoms {
    /** An integer of up to this many characters fits in 32 bits. */
    private static final int SURELY_FITS = 9;

    private final Diagnostics diagnostics;
    private boolean inPastedString;

    Atoms(Source source) {
        this.diagnostics = new Diagnostics(source);
    }

    /** These count only if the form is closed in the end. After a missing quote, they are about the words of strings. */
    Diagnostics diagnostics() {
        return diagnostics;
    }

    /** Text between typographic quotes falls into several atoms, and only the first is worth a message. */
    boolean isInPastedString() {
        return inPastedString;
    }

    /** The type that the parser is to see. It is WRONG for an atom that has been reported. */
    int check(Token atom) {
        boolean isRight = switch (atom.getType()) {
            case LispLexer.INTEGER -> atom.getStopIndex() - atom.getStartIndex() < SURELY_FITS || checkRange(atom);
            case LispLexer.STRING -> !OddCharacters.reportEncoding(atom.getText(), Span.of(atom), diagnostics);
            case LispLexer.OPEN_STRING -> {
                reportUnclosedString(atom, diagnostics);
                yield false;
            }
            case LispLexer.WRONG -> {
                reportWrong(atom);
                yield false;
            }
            default -> true;
        };
        return isRight ? atom.getType() : LispLexer.WRONG;
    }

    private boolean checkRange(Token integer) {
        long value = Literals.number(integer.getText());
        if (value != (int) value) {
            diagnostics.error(
                    "out-of-range",
                    Span.of(integer),
                    Wording.quote(integer.getText()) + " does not fit in 32 bits",
                    "an integer is -2147483648 to 2147483647");
        }
        return value == (int) value;
    }

    private void reportWrong(Token atom) {
        String text = atom.getText();
        if (!inPastedString) {
            diagnostics.wrongText(
                    "bad-atom",
                    Span.of(atom),
                    text,
                    Wording.quote(text) + " is not a number, a name or an operator",
                    "a name is a letter or `_`, then letters, digits and `_ - ? !`; an operator needs a space after it");
        }
        inPastedString ^= OddCharacters.typographicQuotes(text) % 2 == 1;
    }

    static void reportUnclosedString(Token string, Diagnostics diagnostics) {
        String firstLine = string.getText().lines().findFirst().orElse("");
        Span quote = new Span(string.getStartIndex(), string.getStartIndex() + 1);
        diagnostics.error(
                "unclosed-string",
                quote,
                "this string is never closed",
                OddCharacters.typographicQuotes(firstLine) > 0
                        ? "it ends with a typographic quote; type `\"` in its place"
                        : "end it with `\"`");
    }
}
