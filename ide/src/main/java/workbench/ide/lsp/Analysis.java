package workbench.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import workbench.frontend.Program;
import workbench.frontend.editing.Notation;
import workbench.frontend.editing.Usage;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.tools.workspace.Formatter;

/**
 * What reading a document has found, with the files that it is linked with.
 *
 * @param files one for each part of the source
 * @param own the document's among those
 */
record Analysis(
        Diagnostics diagnostics,
        NameIndex names,
        List<Positions> files,
        Positions own,
        Optional<Notation> notation,
        Optional<Formatter> formatter,
        Optional<Program> program) {
    Source source() {
        return diagnostics.source();
    }

    Positions fileAt(int offset) {
        return files.stream()
                .filter(file -> file.part().offset() <= offset)
                .reduce((earlier, later) -> later)
                .orElse(own);
    }

    Location location(Span span) {
        return new Location(fileAt(span.start()).uri(), fileAt(span.start()).range(span));
    }

    Optional<NameIndex.Mention> mentionAt(Position position) {
        return names.at(own.offset(position));
    }

    /** All the places of the same thing, in any of the files. */
    List<NameIndex.Mention> mentionsOf(NameIndex.Mention one) {
        return names.all().stream()
                .filter(other -> other.kind() == one.kind()
                        && other.key().equals(one.key())
                        && isInSight(other, one.span().start()))
                .toList();
    }

    /** Whether a name can be used in the file that an offset is in. */
    boolean isInSight(NameIndex.Mention mention, int offset) {
        return files.size() == 1
                || fileAt(offset).equals(fileAt(mention.span().start()))
                || notation.filter(known -> known.isShared(mention.key())).isPresent();
    }

    String text(NameIndex.Mention mention) {
        return source().text(mention.span());
    }

    /** The forms of a keyword or of one of the program's functions, which wins. */
    List<Usage> usagesOf(String keyword) {
        return names.all().stream()
                .filter(mention -> mention.kind() == NameIndex.Kind.FUNCTION
                        && mention.key().equals(keyword)
                        && mention.detail().startsWith("("))
                .findFirst()
                .map(function ->
                        List.of(Usage.of(function.detail(), "", name -> new Usage.Slot(name, List.of(), true))))
                .orElseGet(() -> notation.map(known -> known.usagesOf(keyword)).orElse(List.of()));
    }

    Optional<MachineProgram> machineProgram() {
        return program.filter(MachineProgram.class::isInstance).map(MachineProgram.class::cast);
    }
}
