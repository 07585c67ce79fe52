package workbench.frontend.syntax;

import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;

/** For a grammar without a glossary: parses a piece of a file, and gives it up at its first error. */
public final class FirstErrorParser implements Glossary, SyntaxError.Listener {
    private final PieceParser pieces;
    private final Diagnostics diagnostics;
    private final String piece;
    private @Nullable SyntaxError first;

    /** {@code piece} is a user's word for what the parser is given at a time. */
    public FirstErrorParser(Parser parser, Diagnostics diagnostics, String piece) {
        this.diagnostics = diagnostics;
        this.piece = piece;
        this.pieces = new PieceParser(parser, this, this);
    }

    /** Parses tokens by a rule. After an error, which is reported with the given help, it returns null. */
    public <T> @Nullable T parse(List<Token> tokens, Supplier<T> rule, String help) {
        T tree = tryParse(tokens, rule);
        if (first != null) {
            first.report(diagnostics, help);
        }
        return tree;
    }

    /** The same, but an error is not reported. */
    public <T> @Nullable T tryParse(List<Token> tokens, Supplier<T> rule) {
        first = null;
        pieces.load(tokens);
        T tree = rule.get();
        return first == null ? tree : null;
    }

    @Override
    public String piece() {
        return piece;
    }

    @Override
    public void onError(SyntaxError error) {
        first = first == null ? error : first;
    }
}
