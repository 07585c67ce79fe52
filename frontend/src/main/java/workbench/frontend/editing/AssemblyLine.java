package workbench.frontend.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Span;

/**
 * A line of assembly text in its parts.
 *
 * @param labels the labels that it starts with, and their marks
 * @param statement its mnemonic or directive first
 */
record AssemblyLine(
        List<Lexeme> labels,
        List<Lexeme> statement,
        @Nullable Lexeme comment) {
    Stream<Lexeme> lexemes() {
        return Stream.of(labels.stream(), statement.stream(), Stream.ofNullable(comment))
                .flatMap(part -> part);
    }

    /** The stretches of some lexemes that have no space in them. */
    static List<Span> words(List<Lexeme> lexemes) {
        List<Span> words = new ArrayList<>();
        for (Lexeme lexeme : lexemes) {
            boolean touches = !words.isEmpty()
                    && words.get(words.size() - 1).end() == lexeme.span().start();
            words.add(touches ? words.remove(words.size() - 1).to(lexeme.span()) : lexeme.span());
        }
        return words;
    }
}
