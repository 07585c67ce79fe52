package workbench.frontend.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.runtime.lc3101.ObjectModule;

/** The text of any assembly language. Its assembler has said which words are labels, so this need not know their forms. */
public final class AssemblyNotation implements Notation {
    private final AssemblySyntax syntax;
    private final List<Usage> usages;
    private final Map<String, List<Usage>> byKeyword;

    public AssemblyNotation(AssemblySyntax syntax, List<Usage> usages) {
        this.syntax = syntax;
        this.usages = usages;
        this.byKeyword = usages.stream()
                .collect(Collectors.groupingBy(usage -> usage.keyword().toLowerCase(Locale.ROOT)));
    }

    @Override
    public List<Usage> usages() {
        return usages;
    }

    @Override
    public List<Usage> usagesOf(String keyword) {
        return byKeyword.getOrDefault(keyword.toLowerCase(Locale.ROOT), List.of());
    }

    @Override
    public boolean isShared(String name) {
        return syntax.has(AssemblySyntax.Trait.GLOBALS) && ObjectModule.isGlobal(name);
    }

    @Override
    public List<Lexeme> lexemes(Source source, NameIndex names) {
        return lines(source, names).stream().flatMap(AssemblyLine::lexemes).toList();
    }

    @Override
    public Optional<List<String>> layOut(Source source, NameIndex names) {
        return Optional.of(new ColumnLayout(source, lines(source, names), syntax).lines());
    }

    @Override
    public Optional<Context> contextAt(Source source, NameIndex names, int offset) {
        AssemblyLine line = line(source, names, source.line(offset));
        if (line.lexemes().anyMatch(lexeme -> isInText(lexeme, source, offset))) {
            return Optional.empty();
        }
        List<Lexeme> statement = withoutUnreadLabel(line, source, offset);
        if (statement.isEmpty()) {
            return Optional.of(Context.START);
        }
        Lexeme first = statement.get(0);
        String keyword = source.text(first.span());
        boolean isInKeyword =
                offset < first.span().end() || (offset == first.span().end() && first.kind() != Lexeme.Kind.MARK);
        if (isInKeyword
                || (syntax.has(AssemblySyntax.Trait.NO_MNEMONICS)
                        && usagesOf(keyword).isEmpty())) {
            return Optional.of(Context.START);
        }
        long finished = statement.stream()
                .skip(1)
                .filter(lexeme ->
                        lexeme.kind() != Lexeme.Kind.MARK && lexeme.span().end() < offset)
                .count();
        return Optional.of(new Context(keyword, (int) finished));
    }

    /** A quote that is never closed is a mark. */
    private static boolean isInText(Lexeme lexeme, Source source, int offset) {
        return offset > lexeme.span().start()
                && (lexeme.kind() == Lexeme.Kind.COMMENT
                        || (lexeme.kind() == Lexeme.Kind.STRING
                                && offset < lexeme.span().end())
                        || source.text(lexeme.span()).equals("\""));
    }

    /** An assembler may give up on a half-typed line before it has noted its label. That is a first word at the margin which is no mnemonic. */
    private List<Lexeme> withoutUnreadLabel(AssemblyLine line, Source source, int offset) {
        List<Span> words = AssemblyLine.words(line.statement());
        boolean hasOne = line.labels().isEmpty()
                && syntax.has(AssemblySyntax.Trait.LABELS)
                && !syntax.has(AssemblySyntax.Trait.NO_MNEMONICS)
                && !words.isEmpty()
                && line.statement().get(0).kind() == Lexeme.Kind.NAME
                && source.column(words.get(0).start()) == 1
                && offset > words.get(0).end();
        return line.statement().stream()
                .filter(lexeme ->
                        !hasOne || lexeme.span().start() >= words.get(0).end())
                .toList();
    }

    private List<AssemblyLine> lines(Source source, NameIndex names) {
        return IntStream.rangeClosed(1, source.allLines())
                .mapToObj(number -> line(source, names, number))
                .toList();
    }

    private AssemblyLine line(Source source, NameIndex names, int number) {
        List<Lexeme> all = new AssemblyScanner(syntax, source.lineText(number), source.lineStart(number)).scan();
        Lexeme comment = !all.isEmpty() && all.get(all.size() - 1).kind() == Lexeme.Kind.COMMENT
                ? all.remove(all.size() - 1)
                : null;
        int first = afterLabels(all, names);
        List<Lexeme> statement = new ArrayList<>(all.subList(first, all.size()));
        for (int index = 0; index < statement.size(); index++) {
            Span span = statement.get(index).span();
            if (names.at(span.start())
                    .filter(mention -> mention.span().equals(span))
                    .isPresent()) {
                statement.set(index, new Lexeme(Lexeme.Kind.NAME, span));
            } else if (index == 0
                    && statement.get(0).kind() == Lexeme.Kind.NAME
                    && !usagesOf(source.text(span)).isEmpty()) {
                statement.set(0, new Lexeme(Lexeme.Kind.KEYWORD, span));
            }
        }
        List<Usage> forms = statement.isEmpty() || !syntax.has(AssemblySyntax.Trait.UNMARKED_COMMENTS)
                ? List.of()
                : usagesOf(source.text(statement.get(0).span()));
        int fields = forms.stream()
                .mapToInt(form -> form.text().split(" +", -1).length)
                .max()
                .orElse(Integer.MAX_VALUE);
        List<Span> words = AssemblyLine.words(statement);
        if (words.size() > fields) {
            int start = words.get(fields).start();
            statement.removeIf(lexeme -> lexeme.span().start() >= start);
            comment = new Lexeme(
                    Lexeme.Kind.COMMENT,
                    new Span(start, (comment == null ? words.get(words.size() - 1) : comment.span()).end()));
        }
        return new AssemblyLine(all.subList(0, first), statement, comment);
    }

    /** A label's marks are those that touch it. */
    private static int afterLabels(List<Lexeme> all, NameIndex names) {
        int end = 0;
        for (int index = 0; index < all.size(); index++) {
            Span span = all.get(index).span();
            if (names.at(span.start())
                    .filter(mention -> mention.isDefinition() && mention.span().equals(span))
                    .isPresent()) {
                all.set(index, new Lexeme(Lexeme.Kind.NAME, span));
                end = index + 1;
            } else if (all.get(index).kind() != Lexeme.Kind.MARK) {
                break;
            } else if (end == index
                    && index > 0
                    && all.get(index - 1).kind() == Lexeme.Kind.NAME
                    && all.get(index - 1).span().end() == span.start()) {
                end++;
            }
        }
        return end;
    }
}
