package workbench.ide.lsp;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import workbench.frontend.editing.Lexeme;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.frontend.machine.LoadedCode;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.ide.debug.Listing;
import workbench.ide.debug.Radix;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;

/** What is shown beside the text: a hover, and each line's address. */
record Hovers(Analysis analysis, Markup markup) {
    private static final int MOST_FORMS = 6;
    private static final int MOST_WORDS = 4;

    Optional<Hover> at(Position position) {
        int offset = analysis.own().offset(position);
        Optional<NameIndex.Mention> name = analysis.names()
                .at(offset)
                .filter(mention -> offset < mention.span().end() || mention.isDefinition());
        if (name.isPresent()) {
            return Optional.of(hover(ofName(name.get()), name.get().span()));
        }
        return analysis.notation().stream()
                .flatMap(notation -> notation.lexemes(analysis.source(), analysis.names()).stream())
                .filter(lexeme -> lexeme.span().start() <= offset
                        && offset < lexeme.span().end()
                        && lexeme.kind() != Lexeme.Kind.COMMENT)
                .findFirst()
                .map(lexeme ->
                        hover(forms(keywordAt(lexeme)) + words(analysis.source().line(offset)), lexeme.span()))
                .filter(hover -> !hover.getContents().getRight().getValue().isEmpty());
    }

    /** Any part of an instruction without a mnemonic stands for the whole, whose keyword is empty. */
    private String keywordAt(Lexeme lexeme) {
        String text = analysis.source().text(lexeme.span());
        boolean isPart = analysis.usagesOf(text).isEmpty()
                && analysis.notation()
                        .flatMap(notation -> notation.contextAt(
                                analysis.source(),
                                analysis.names(),
                                lexeme.span().start()))
                        .filter(Notation.Context.START::equals)
                        .isPresent();
        return isPart ? "" : text;
    }

    private Hover hover(String text, Span span) {
        return new Hover(markup.content(text), analysis.own().range(span));
    }

    private String ofName(NameIndex.Mention name) {
        Optional<NameIndex.Mention> definition = analysis.mentionsOf(name).stream()
                .filter(NameIndex.Mention::isDefinition)
                .findFirst();
        String detail = definition.map(NameIndex.Mention::detail).orElse("");
        String kind = switch (name.kind()) {
            case LABEL -> definition.isPresent() ? "label" : "name";
            case FUNCTION -> "function";
            case MACRO -> "macro";
            case GLOBAL -> "global";
            case LOCAL -> "local";
        };
        return markup.code(detail.isEmpty() ? kind + " " + analysis.text(name) : detail)
                + address(name, definition)
                + definition
                        .map(found -> "defined in line "
                                + markup.escaped(analysis.source()
                                        .place(analysis.source()
                                                .line(found.span().start()))))
                        .orElse("");
    }

    private String address(NameIndex.Mention name, Optional<NameIndex.Mention> definition) {
        return analysis.machineProgram()
                .flatMap(program -> {
                    Symbols symbols = program.image().symbols();
                    String file = new File(analysis.source()
                                    .fileAt(analysis.source()
                                            .line(definition.orElse(name).span().start())))
                            .getName();
                    Machine machine = new LoadedCode(program).machine();
                    return Optional.ofNullable(symbols.labels()
                                    .getOrDefault(
                                            file + ":" + name.key(),
                                            symbols.labels().get(name.key())))
                            .map(machine::formatAddress)
                            .or(() -> Optional.ofNullable(symbols.dataNames().get(name.key()))
                                    .map(data -> machine.memories()
                                            .get(data.memory())
                                            .formatAddress(data.address())));
                })
                .map(address -> "address " + address + "\n\n")
                .orElse("");
    }

    private String forms(String keyword) {
        return analysis.usagesOf(keyword).stream()
                .limit(MOST_FORMS)
                .collect(Collectors.groupingBy(
                        Usage::meaning, LinkedHashMap::new, Collectors.mapping(Usage::text, Collectors.joining("\n"))))
                .entrySet()
                .stream()
                .map(forms -> markup.code(forms.getValue()) + markup.escaped(forms.getKey()) + "\n\n")
                .collect(Collectors.joining());
    }

    private String words(int line) {
        return analysis.machineProgram()
                .map(program -> new Listing(new LoadedCode(program))
                        .rows()
                        .filter(row -> row.line() == line)
                        .limit(MOST_WORDS)
                        .map(Hovers::word)
                        .collect(Collectors.joining("\n")))
                .filter(text -> !text.isEmpty())
                .map(markup::code)
                .orElse("");
    }

    private static String word(Listing.Row row) {
        String decimal = row.word().map(Radix.DECIMAL::format).orElse(row.instruction());
        String hexadecimal = row.word()
                .map(Radix.HEXADECIMAL::format)
                .filter(text -> !text.equals(decimal))
                .map(text -> " = " + text)
                .orElse("");
        return "address " + row.at() + ": " + decimal + hexadecimal
                + row.fields().stream()
                        .map(field -> (field.name() + " " + field.digits()).strip())
                        .collect(Collectors.joining(" | ", row.fields().isEmpty() ? "" : "\n", ""));
    }

    /** At the end of the line, where a hint moves nothing. */
    List<InlayHint> addresses(Range range) {
        Map<Integer, InlayHint> hints = new TreeMap<>();
        analysis.machineProgram().ifPresent(program -> {
            Symbols symbols = program.image().symbols();
            Machine machine = new LoadedCode(program).machine();
            Source.Part part = analysis.own().part();
            int lines = part.file().lineCount();
            symbols.addresses().forEach(address -> {
                int line = symbols.line(address) - part.linesBefore();
                if (line > Math.max(range.getStart().getLine(), 0)
                        && line - 1 <= range.getEnd().getLine()
                        && line <= lines
                        && !hints.containsKey(line)) {
                    InlayHint hint = new InlayHint(
                            analysis.own().line(line).getEnd(), Either.forLeft("@" + machine.formatAddress(address)));
                    hint.setPaddingLeft(true);
                    hints.put(line, hint);
                }
            });
        });
        return List.copyOf(hints.values());
    }
}
