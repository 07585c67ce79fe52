package workbench.frontend.lisp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import workbench.frontend.editing.Lexeme;
import workbench.frontend.editing.Lexers;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.grammars.LispLexer;
import workbench.runtime.lisp.Builtin;

/** The Lisp's text, for editors. */
final class LispNotation implements Notation {
    @Override
    public List<Lexeme> lexemes(Source source, NameIndex names) {
        return Lexers.lexemes(new LispLexer(source.characters()), source, token -> switch (token.getType()) {
            case LispLexer.OPEN, LispLexer.CLOSE -> Lexeme.Kind.MARK;
            case LispLexer.INTEGER -> Lexeme.Kind.NUMBER;
            case LispLexer.STRING, LispLexer.OPEN_STRING -> Lexeme.Kind.STRING;
            default ->
                Builtin.spelled(token.getText()) == null
                                || names.at(token.getStartIndex()).isPresent()
                        ? Lexeme.Kind.NAME
                        : Lexeme.Kind.KEYWORD;
        });
    }

    @Override
    public List<Usage> usages() {
        return Arrays.stream(Builtin.values())
                .map(builtin ->
                        Usage.of(builtin.form(), meaning(builtin), name -> new Usage.Slot(name, List.of(), true)))
                .toList();
    }

    @Override
    public Optional<Context> contextAt(Source source, NameIndex names, int offset) {
        List<Lexeme> lexemes = lexemes(source, names);
        if (Lexers.isInText(lexemes, offset)) {
            return Optional.empty();
        }
        return new LispContext(source, names).at(offset, lexemes);
    }

    @Override
    public Optional<List<String>> layOut(Source source, NameIndex names) {
        return Optional.of(new LispLayout(source).lines());
    }

    private static String meaning(Builtin builtin) {
        return switch (builtin) {
            case ADD -> "The sum";
            case MULTIPLY -> "The product";
            case SUBTRACT -> "a - b; with one argument, -a";
            case DIVIDE -> "a / b, rounded toward zero";
            case MOD -> "The remainder of a / b";
            case EQUAL, GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL ->
                "1 if a " + builtin.text() + " b, and otherwise 0";
            case IF -> "The value of then if the condition is not 0, and otherwise that of else";
            case SET -> "Give a variable a value, which is also the result";
            case LOOP -> "Repeat the body for ever";
            case PRINT -> "Print a string";
            case PRINTI -> "Print a number";
            case PRINTC -> "Print the character that has this code";
            case PRINTLINE -> "Print a newline";
            case READCHAR -> "The code of the next character of the input";
            case READLINE -> "The next line of the input, as a string";
            case DEFUN -> "Define a function";
            case NOT -> "1 if a is 0, and otherwise 0";
            case AND -> "1 if none is 0. It stops at the first that is";
            case OR -> "1 if any is not 0. It stops at the first such";
            case PROGN -> "Evaluate each in order; the value is that of the last";
            case LET -> "Bind each name in order, and then evaluate the body";
            case WHILE -> "Repeat the body while the condition is not 0";
            case ARRAY -> "An array of this many words, which start as 0";
            case AREF -> "The word at an index, counted from 0";
            case ASET -> "Store a value at an index";
        };
    }
}
