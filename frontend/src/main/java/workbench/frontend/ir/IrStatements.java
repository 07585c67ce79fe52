package workbench.frontend.ir;

import org.jspecify.annotations.Nullable;
import workbench.frontend.syntax.FirstErrorParser;
import workbench.frontend.syntax.TokenLines;
import workbench.frontend.text.Diagnostics;
import workbench.grammars.IrLexer;
import workbench.grammars.IrParser;

/** The statements of IR text, parsed one at a time. No tree is kept, so the text is gone through once for each purpose. */
final class IrStatements {
    private final TokenLines lines;
    private final IrParser parser = new IrParser(null);
    private final FirstErrorParser pieces;

    IrStatements(Diagnostics diagnostics) {
        lines = new TokenLines(new IrLexer(diagnostics.source().characters()), IrLexer.NEWLINE);
        pieces = new FirstErrorParser(parser, diagnostics, "line");
    }

    /** The next statement that parses, or null at the end. */
    IrParser.@Nullable StatementContext next() {
        while (lines.advance()) {
            IrParser.LineContext line =
                    lines.tokens().isEmpty() ? null : pieces.parse(lines.tokens(), parser::line, "");
            if (line != null) {
                return line.statement();
            }
        }
        return null;
    }

    /** Passes over the lines up to and with this one. */
    void skipThrough(int line) {
        boolean goesOn = true;
        while (goesOn && lines.number() < line) {
            goesOn = lines.advance();
        }
    }

    static boolean endsFunction(IrParser.StatementContext statement) {
        return statement instanceof IrParser.MoreWordsContext
                && statement.getText().equals("}");
    }
}
