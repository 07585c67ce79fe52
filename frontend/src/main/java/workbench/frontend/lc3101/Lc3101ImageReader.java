package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Syntax;
import workbench.frontend.text.TokenLines;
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
        Syntax syntax = new Syntax(parser, diagnostics, "line");
        List<Integer> words = new ArrayList<>();
        List<Integer> lineNumbers = new ArrayList<>();
        while (lines.advance()) {
            Lc3101Parser.WordLineContext line = syntax.parse(lines.tokens(), parser::wordLine, FORM);
            if (line != null && line.field() != null) {
                Lc3101Field field = Lc3101Field.of(line.field());
                if (words.size() == Lc3101Machine.MEMORY_SIZE) {
                    Lc3101Assembler.tooLong(field.span(), diagnostics);
                    break;
                }
                words.add(word(field, diagnostics));
                lineNumbers.add(lines.number());
            }
        }
        Lc3101Image image = new Lc3101Image(dialect, words, new Symbols(Map.of(), lineNumbers));
        if (dialect == Lc3101Dialect.LC3101 && !diagnostics.hasErrors()) {
            Lc2kDetector.warn(image, diagnostics);
        }
        return image;
    }

    private static int word(Lc3101Field field, Diagnostics diagnostics) {
        if (field.kind() != Lc3101Field.Kind.NUMBER) {
            diagnostics.wrongText("bad-word", field.span(), field.text(), field.quoted() + " is not a number", FORM);
            return 0;
        }
        return Lc3101Assembler.word(field, diagnostics);
    }
}
