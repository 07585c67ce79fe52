package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import workbench.frontend.syntax.PieceParser;
import workbench.frontend.syntax.SyntaxError;
import workbench.frontend.syntax.TokenLines;
import workbench.frontend.text.Diagnostics;
import workbench.grammars.Lc3101Lexer;
import workbench.grammars.Lc3101Parser;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.machine.Symbols;

/** Reads a machine-code file: a number on each line, signed, unsigned or in hexadecimal. */
final class Lc3101ImageReader {
    private static final String FORM =
            "a machine-code file has one number on each line; assembly text belongs in an `.as` file";

    private Lc3101ImageReader() {}

    static Lc3101Image read(Lc3101Dialect dialect, Diagnostics diagnostics) {
        TokenLines lines = new TokenLines(new Lc3101Lexer(diagnostics.source().characters()), Lc3101Lexer.NEWLINE);
        Lc3101Parser parser = new Lc3101Parser(null);
        Lc3101Glossary glossary = new Lc3101Glossary(dialect);
        PieceParser pieces = new PieceParser(parser, glossary, glossary);
        List<Integer> words = new ArrayList<>();
        List<Integer> lineNumbers = new ArrayList<>();
        while (lines.advance()) {
            if (!isBlank(lines.tokens())) {
                pieces.load(lines.tokens());
                Lc3101Field field = Lc3101Field.of(parser.wordLine().word());
                if (words.size() == Lc3101Machine.MEMORY_SIZE) {
                    Lc3101Assembler.tooLong(field.span(), diagnostics);
                    break;
                }
                words.add(word(field, glossary.takeErrors(), diagnostics));
                lineNumbers.add(lines.number());
            }
        }
        Lc3101Image image = new Lc3101Image(dialect, words, new Symbols(Map.of(), lineNumbers));
        if (dialect == Lc3101Dialect.LC3101 && !diagnostics.hasErrors()) {
            Lc2kDetector.warn(image, diagnostics);
        }
        return image;
    }

    private static boolean isBlank(List<Token> tokens) {
        for (Token token : tokens) {
            if (token.getType() != Lc3101Lexer.INDENT && token.getType() != Lc3101Lexer.COMMENT) {
                return false;
            }
        }
        return true;
    }

    /** A line of several words gets one error, which is not about a single bad word. */
    private static int word(Lc3101Field field, List<SyntaxError> errors, Diagnostics diagnostics) {
        if (!errors.isEmpty()) {
            errors.get(0).report(diagnostics, errors.get(errors.size() - 1).code(), FORM);
            return 0;
        }
        return Lc3101Assembler.word(field, diagnostics);
    }
}
