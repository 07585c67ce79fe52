package workbench.ide.lsp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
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
import workbench.tools.CommandException;

/**
 * From a name to its other places.
 *
 * @param sharers the other programs that have one of this one's files. Finding them reads the disk
 */
record Navigation(Analysis analysis, Supplier<List<Analysis>> sharers) {
    /** A name, in one of the programs that have it. */
    private record Occurrence(Analysis program, NameIndex.Mention name) {
        Stream<Location> places() {
            return program.mentionsOf(name).stream().map(mention -> program.location(mention.span()));
        }
    }

    /** A global of a library is the same thing in each program that links the library. */
    private List<Occurrence> occurrences(NameIndex.Mention name) {
        Occurrence own = new Occurrence(analysis, name);
        Set<Location> places = own.places().collect(Collectors.toSet());
        boolean isShared = analysis.notation()
                .filter(notation -> notation.isShared(name.key()))
                .isPresent();
        return Stream.concat(
                        Stream.of(own),
                        (isShared ? sharers.get() : List.<Analysis>of())
                                .stream()
                                        .flatMap(other -> other.names().all().stream()
                                                .filter(mention -> places.contains(other.location(mention.span())))
                                                .limit(1)
                                                .map(mention -> new Occurrence(other, mention))))
                .toList();
    }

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
        return analysis.mentionAt(position).stream()
                .flatMap(name -> occurrences(name).stream())
                .flatMap(Occurrence::places)
                .distinct()
                .filter(place -> !definition.contains(place))
                .toList();
    }

    private Stream<NameIndex.Mention> mentions(Position position) {
        return analysis.mentionAt(position).stream().flatMap(mention -> analysis.mentionsOf(mention).stream());
    }

    @SuppressWarnings("deprecation") // The flat form is the only one that some editors know.
    List<Either<SymbolInformation, DocumentSymbol>> symbols(boolean isHierarchical) {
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
                Range line = analysis.own().line(name.getStart().getLine() + 1);
                String text = analysis.text(mention);
                symbols.add(
                        isHierarchical
                                ? Either.forRight(new DocumentSymbol(text, kind, line, name, mention.detail()))
                                : Either.forLeft(new SymbolInformation(
                                        text, kind, new Location(analysis.own().uri(), line))));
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

    WorkspaceEdit rename(Position position, String newName) throws CommandException {
        List<Occurrence> occurrences = occurrences(renamable(position));
        for (Occurrence occurrence : occurrences) {
            new Renaming(occurrence.program, occurrence.name, newName).check();
        }
        return new WorkspaceEdit(occurrences.stream()
                .flatMap(Occurrence::places)
                .distinct()
                .collect(Collectors.groupingBy(
                        Location::getUri,
                        Collectors.mapping(place -> new TextEdit(place.getRange(), newName), Collectors.toList()))));
    }
}
