package workbench.frontend.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;

/** Lays assembly text out in four columns: labels, mnemonics, operands and comments. */
final class ColumnLayout {
    private static final int LEAST_INDENT = 8;

    /** Whatever is longer than these does not push its whole column to the right. */
    private static final int LONGEST_LABEL = 15;

    private static final int LONGEST_MNEMONIC = 9;
    private static final int LONGEST_CODE = 48;

    private final Source source;
    private final List<AssemblyLine> lines;
    private final AssemblySyntax syntax;
    private final int indent;
    private final int mnemonicWidth;

    ColumnLayout(Source source, List<AssemblyLine> lines, AssemblySyntax syntax) {
        this.source = source;
        this.lines = lines;
        this.syntax = syntax;
        int labelWidth = widest(
                lines.stream().filter(line -> !line.statement().isEmpty()).map(line -> joined(line.labels())),
                LONGEST_LABEL);
        this.indent = syntax.has(AssemblySyntax.Trait.LABELS) ? Math.max(labelWidth + 1, LEAST_INDENT) : 0;
        this.mnemonicWidth = widest(
                lines.stream()
                        .map(this::words)
                        .filter(words -> words.size() > 1)
                        .map(words -> words.get(0)),
                LONGEST_MNEMONIC);
    }

    List<String> lines() {
        List<String> code = lines.stream().map(this::code).toList();
        int commentColumn = Math.max(
                widest(
                                IntStream.range(0, lines.size())
                                        .filter(index -> lines.get(index).comment() != null)
                                        .mapToObj(code::get),
                                LONGEST_CODE)
                        + 2,
                indent + LEAST_INDENT);
        List<String> laidOut = new ArrayList<>();
        boolean isUnderComment = false;
        for (int index = 0; index < lines.size(); index++) {
            Lexeme comment = lines.get(index).comment();
            if (comment == null) {
                laidOut.add(code.get(index));
                isUnderComment = false;
            } else if (!code.get(index).isEmpty()) {
                laidOut.add(padded(code.get(index), commentColumn, 2) + source.text(comment.span()));
                isUnderComment = true;
            } else {
                // A comment by itself stays at the margin, goes on with the one above it, or goes with the code.
                int written = columns(source.text(
                        new Span(source.lineStart(index + 1), comment.span().start())));
                isUnderComment &= written >= indent + LEAST_INDENT;
                laidOut.add(" ".repeat(isUnderComment ? commentColumn : written == 0 ? 0 : indent)
                        + source.text(comment.span()));
            }
        }
        return laidOut;
    }

    private String code(AssemblyLine line) {
        String labels = joined(line.labels());
        List<String> words = words(line);
        if (words.isEmpty()) {
            return labels;
        }
        String statement = words.size() == 1
                ? words.get(0)
                : padded(words.get(0), mnemonicWidth + 1, 1) + String.join(" ", words.subList(1, words.size()));
        return padded(labels, indent, labels.isEmpty() ? 0 : 1) + statement;
    }

    private List<String> words(AssemblyLine line) {
        return syntax.has(AssemblySyntax.Trait.NO_MNEMONICS)
                        && !line.statement().isEmpty()
                ? List.of(joined(line.statement()))
                : AssemblyLine.words(line.statement()).stream()
                        .map(source::text)
                        .toList();
    }

    private String joined(List<Lexeme> lexemes) {
        return AssemblyLine.words(lexemes).stream().map(source::text).collect(Collectors.joining(" "));
    }

    private static int widest(Stream<String> texts, int most) {
        return texts.mapToInt(ColumnLayout::columns)
                .filter(width -> width <= most)
                .max()
                .orElse(0);
    }

    private static String padded(String text, int width, int leastGap) {
        return text + " ".repeat(Math.max(width - columns(text), leastGap));
    }

    private static int columns(String text) {
        return text.codePoints()
                .reduce(0, (column, c) -> c == '\t' ? column / LEAST_INDENT * LEAST_INDENT + LEAST_INDENT : column + 1);
    }
}
