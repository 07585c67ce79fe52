package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Syntax;
import workbench.frontend.text.TokenLines;
import workbench.grammars.Lc3101Lexer;
import workbench.grammars.Lc3101Parser;
import workbench.runtime.lc3101.LcDialect;
import workbench.runtime.lc3101.LcImage;
import workbench.runtime.lc3101.LcMachine;
import workbench.runtime.machine.Symbols;

/** Reads a machine-code file: a number on each line, signed, unsigned or in hexadecimal. */
final class LcWordReader {
    private static final String FORM =
            "a machine-code file has one number on each line; assembly text belongs in an `.as` file";

    private LcWordReader() {}

    static LcImage read(LcDialect dialect, Diagnostics diagnostics) {
        TokenLines lines = new TokenLines(new Lc3101Lexer(diagnostics.source().characters()), Lc3101Lexer.NEWLINE);
        Lc3101Parser parser = new Lc3101Parser(null);
        Syntax syntax = new Syntax(parser, diagnostics, "line");
        List<Integer> words = new ArrayList<>();
        List<Integer> lineNumbers = new ArrayList<>();
        while (lines.advance()) {
            Lc3101Parser.WordLineContext line = syntax.parse(lines.tokens(), parser::wordLine, FORM);
            if (line != null && line.field() != null) {
                LcField field = LcField.of(line.field());
                if (words.size() == LcMachine.MEMORY_SIZE) {
                    LcAssembler.tooLong(field.span(), diagnostics);
                    break;
                }
                words.add(word(field, diagnostics));
                lineNumbers.add(lines.number());
            }
        }
        return new LcImage(dialect, words, new Symbols(Map.of(), lineNumbers));
    }

    private static int word(LcField field, Diagnostics diagnostics) {
        if (field.kind() != LcField.Kind.NUMBER) {
            diagnostics.wrongText("bad-word", field.span(), field.text(), field.quoted() + " is not a number", FORM);
            return 0;
        }
        return LcAssembler.word(field, diagnostics);
    }
}
