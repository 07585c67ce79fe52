package workbench.frontend.syntax;

import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;

/**
 * Runs a parser over one piece of a file at a time, such as a line or a top-level form. A mistake then spoils only its
 * own piece, and memory holds only one piece's tree.
 */
public final class PieceParser {
    private final Parser parser;

    /** The grammars need no more than SLL prediction, which is the fastest. */
    public PieceParser(Parser parser, Glossary glossary, SyntaxError.Listener listener) {
        this.parser = parser;
        parser.removeErrorListeners();
        parser.setErrorHandler(new Recovery(glossary, listener));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    /** Makes some tokens the input of the next rule that is called on the parser. */
    public void load(List<Token> tokens) {
        CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(tokens));
        stream.fill();
        load(stream);
    }

    /** The same for a stream, from where it stands. */
    public void load(TokenStream tokens) {
        parser.setTokenStream(tokens);
    }
}
