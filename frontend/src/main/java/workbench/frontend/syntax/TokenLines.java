package workbench.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;

/** A lexer's tokens, a line at a time. */
public final class TokenLines {
    /** Beyond this many tokens the rest of a line is dropped: it can only be a comment, or a mistake already. */
    private static final int MOST_TOKENS = 1 << 20;

    private final Lexer lexer;
    private final int newline;
    private List<Token> tokens = List.of();
    private int number;
    private boolean ended;

    public TokenLines(Lexer lexer, int newlineType) {
        this.lexer = lexer;
        this.newline = newlineType;
    }

    /** Moves to the next line, and returns whether there is one. */
    public boolean advance() {
        if (ended) {
            return false;
        }
        tokens = new ArrayList<>();
        Token token = lexer.nextToken();
        for (; token.getType() != newline && token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (tokens.size() < MOST_TOKENS) {
                tokens.add(token);
            }
        }
        ended = token.getType() == Token.EOF;
        number++;
        return true;
    }

    /** The line's tokens, without its end. */
    public List<Token> tokens() {
        return tokens;
    }

    public int number() {
        return number;
    }
}
