package workbench.frontend.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;

/** Makes lexemes with a grammar's own lexer. */
public final class Lexers {
    private Lexers() {}

    /** What the lexer skips is a comment wherever it is not a space. A token that spans lines gives a lexeme for each. */
    public static List<Lexeme> lexemes(Lexer lexer, Source source, Function<Token, Lexeme.Kind> kindOf) {
        lexer.removeErrorListeners();
        int[] characters = source.text().codePoints().toArray();
        List<Lexeme> lexemes = new ArrayList<>();
        int done = 0;
        for (Token token : lexer.getAllTokens()) {
            add(Lexeme.Kind.COMMENT, characters, done, token.getStartIndex(), lexemes);
            done = token.getStopIndex() + 1;
            add(kindOf.apply(token), characters, token.getStartIndex(), done, lexemes);
        }
        add(Lexeme.Kind.COMMENT, characters, done, characters.length, lexemes);
        return lexemes;
    }

    private static void add(Lexeme.Kind kind, int[] characters, int from, int to, List<Lexeme> lexemes) {
        int at = from;
        while (at < to) {
            while (at < to && kind == Lexeme.Kind.COMMENT && AssemblyScanner.isSpace(characters[at])) {
                at++;
            }
            int start = at;
            while (at < to && characters[at] != '\n') {
                at++;
            }
            if (at > start) {
                lexemes.add(new Lexeme(kind, new Span(start, at)));
            }
            at++;
        }
    }

    /** Whether an offset is in a comment or a string. */
    public static boolean isInText(List<Lexeme> lexemes, int offset) {
        return lexemes.stream()
                .anyMatch(lexeme -> offset > lexeme.span().start()
                        && (lexeme.kind() == Lexeme.Kind.COMMENT
                                ? offset <= lexeme.span().end()
                                : lexeme.kind() == Lexeme.Kind.STRING
                                        && offset < lexeme.span().end()));
    }
}
