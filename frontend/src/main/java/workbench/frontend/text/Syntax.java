package workbench.frontend.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;

/**
 * Runs a parser over one piece of a file at a time, such as a line or a top-level form. A mistake then costs only its
 * own piece, and memory holds only one piece's tokens. ANTLR's complaint is reworded from the tokens that it expected.
 */
public final class Syntax extends BaseErrorListener {
    private static final class Abandoned extends RuntimeException {
        Abandoned() {
            super(null, null, false, false);
        }
    }

    private static final Map<String, String> TOKEN_WORDS = Map.of(
            "NUMBER",
            "a number",
            "NAME",
            "a name",
            "REGISTER",
            "a register",
            "STRING",
            "a string",
            "CHARACTER",
            "a character",
            "DIRECTIVE",
            "a directive",
            "LOCAL",
            "a %value",
            "GLOBAL",
            "an @name",
            "SPR",
            "`spr`",
            "IPR",
            "`ipr`");

    private final Parser parser;
    private final Diagnostics diagnostics;
    private final String end;
    private String help = "";

    /** {@code piece} is what the parser is given at a time, in a user's word. */
    public Syntax(Parser parser, Diagnostics diagnostics, String piece) {
        this.parser = parser;
        this.diagnostics = diagnostics;
        this.end = "the end of the " + piece;
        parser.removeErrorListeners();
        parser.addErrorListener(this);
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    /** Parses tokens by a rule. After a mistake, which is reported with the given help, returns null. */
    public <T> @Nullable T parse(List<Token> tokens, Supplier<T> rule, String helpOnError) {
        help = helpOnError;
        parser.setTokenStream(new CommonTokenStream(new ListTokenSource(tokens)));
        try {
            return rule.get();
        } catch (Abandoned e) {
            return null;
        }
    }

    @Override
    public void syntaxError(
            Recognizer<?, ?> recognizer,
            Object offending,
            int line,
            int column,
            String message,
            @Nullable RecognitionException cause) {
        Token found = (Token) offending;
        Span span = Span.of(found);
        String text = found.getType() == Token.EOF ? "" : found.getText();
        if (text.equals("\"") || text.equals("'")) {
            diagnostics.error(
                    "unclosed-string",
                    span,
                    "this quote is never closed",
                    "end the text with another " + text + " on the same line");
        } else {
            // When ANTLR has looked ahead to choose a rule, what it expected belongs to an earlier token.
            boolean lookedAhead = found != parser.getCurrentToken();
            String what = text.isEmpty() ? end : Wording.quote(text);
            diagnostics.wrongText(
                    "syntax",
                    span,
                    text,
                    lookedAhead ? "did not expect " + what + " here" : "expected " + expected() + ", but found " + what,
                    help);
        }
        throw new Abandoned();
    }

    private String expected() {
        List<String> choices = new ArrayList<>();
        Vocabulary vocabulary = parser.getVocabulary();
        List<Integer> types = parser.getExpectedTokens().toList();
        for (int type : types) {
            String literal = vocabulary.getLiteralName(type);
            String words = literal != null
                    ? "`" + literal.substring(1, literal.length() - 1) + "`"
                    : TOKEN_WORDS.get(String.valueOf(vocabulary.getSymbolicName(type)));
            if (words != null) {
                choices.add(words);
            }
        }
        if (types.contains(Token.EOF) || choices.isEmpty()) {
            choices.add(end);
        }
        String last = choices.remove(choices.size() - 1);
        return choices.isEmpty() ? last : String.join(", ", choices) + " or " + last;
    }
}
