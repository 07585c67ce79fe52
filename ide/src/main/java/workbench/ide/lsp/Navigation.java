package workbench.ide.lsp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;
import workbench.tools.workspace.Formatter;

/** From a name to its other places. */
record Navigation(Analysis analysis) {
    /** Of the places that set a global, the first stands for all. */
    List<Location> definition(Position position) {
        return mentions(position)
                .filter(NameIndex.Mention::isDefinition)
                .limit(1)
                .map(mention -> analysis.location(mention.span()))
                .toList();
    }

    List<Location> references(Position position, boolean withDefinition) {
        List<Location> definition = withDefinition ? List.of() : definition(position);
        return mentions(position)
                .map(mention -> analysis.location(mention.span()))
                .filter(place -> !definition.contains(place))
                .toList();
    }

    private Stream<NameIndex.Mention> mentions(Position position) {
        return analysis.mentionAt(position).stream().flatMap(mention -> analysis.mentionsOf(mention).stream());
    }

    List<Either<SymbolInformation, DocumentSymbol>> symbols() {
        Set<String> seen = new HashSet<>();
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        for (NameIndex.Mention mention : analysis.names().all()) {
            if (mention.isDefinition()
                    && mention.kind() != NameIndex.Kind.LOCAL
                    && analysis.fileAt(mention.span().start()).equals(analysis.own())
                    && seen.add(mention.kind() + mention.key())) {
                Range name = analysis.own().range(mention.span());
                SymbolKind kind = mention.kind() == NameIndex.Kind.FUNCTION
                        ? SymbolKind.Function
                        : mention.kind() == NameIndex.Kind.LABEL ? SymbolKind.Constant : SymbolKind.Variable;
                symbols.add(Either.forRight(new DocumentSymbol(
                        analysis.text(mention),
                        kind,
                        analysis.own().line(name.getStart().getLine() + 1),
                        name,
                        mention.detail())));
            }
        }
        return symbols;
    }

    /** The name that would be renamed. A line with an error may hide a use of it, so there must be none. */
    NameIndex.Mention renamable(Position position) throws CommandException {
        NameIndex.Mention name = analysis.mentionAt(position)
                .orElseThrow(() -> CommandException.failure("there is no name of the program's here"));
        if (analysis.program().isEmpty()) {
            throw CommandException.failure(
                    analysis.diagnostics().hasErrors()
                            ? "mend the errors first"
                            : "only the names of a program can be renamed");
        }
        return name;
    }

    /** The result is read, and offered only if it is the same program. So no name is captured, and none is missed. */
    WorkspaceEdit rename(Position position, String newName) throws CommandException {
        List<NameIndex.Mention> mentions = analysis.mentionsOf(renamable(position));
        List<Source> renamed = analysis.files().stream()
                .map(file -> renamed(file, mentions, newName))
                .toList();
        Formatter reader = analysis.formatter().orElseThrow();
        ReadResult result = ReadResult.of(
                renamed.size() == 1 ? renamed.get(0) : Source.joined(renamed), reader.language(), reader.options());
        if (result.program().filter(analysis.program().orElseThrow()::isSameAs).isEmpty() || !newName.matches("\\S+")) {
            throw CommandException.failure("with the name " + Wording.quote(newName) + " this would "
                    + (result.program().isPresent() ? "be another program" : "be wrong: " + result.firstError()));
        }
        return new WorkspaceEdit(mentions.stream()
                .map(mention -> analysis.location(mention.span()))
                .collect(Collectors.groupingBy(
                        Location::getUri,
                        Collectors.mapping(place -> new TextEdit(place.getRange(), newName), Collectors.toList()))));
    }

    private Source renamed(Positions file, List<NameIndex.Mention> mentions, String newName) {
        Source old = file.part().file();
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (NameIndex.Mention mention : mentions) {
            if (analysis.fileAt(mention.span().start()).equals(file)) {
                Span span = mention.span().after(-file.part().offset());
                text.append(old.text(new Span(copied, span.start()))).append(newName);
                copied = span.end();
            }
        }
        return new Source(
                old.name(),
                text + old.text(new Span(copied, old.offset(old.text().length()))));
    }
}
