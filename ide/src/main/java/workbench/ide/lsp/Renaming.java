package workbench.ide.lsp;

import java.util.List;
import workbench.frontend.editing.Lexeme;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.ide.editor.Programs;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;
import workbench.tools.workspace.Formatter;

/** Tries a new name in one program. The result is read, and must be the same program, so no name is captured and none is missed. */
record Renaming(Analysis analysis, NameIndex.Mention name, String newName) {
    void check() throws CommandException {
        if (analysis.program().isEmpty()) {
            throw CommandException.failure("another program has this name too; mend its errors first: "
                    + Programs.firstError(analysis.diagnostics()));
        } else if (!newName.matches("\\S+") || isReserved()) {
            throw CommandException.failure(Wording.quote(newName) + " is not free to be a name");
        }
        List<Source> renamed = analysis.files().stream().map(this::renamed).toList();
        Formatter reader = analysis.formatter().orElseThrow();
        ReadResult result = ReadResult.of(
                renamed.size() == 1 ? renamed.get(0) : Source.joined(renamed), reader.language(), reader.options());
        if (result.program().filter(analysis.program().get()::isSameAs).isEmpty()) {
            throw CommandException.failure("with the name " + Wording.quote(newName) + " this would "
                    + (result.program().isPresent() ? "be another program" : "be wrong: " + result.firstError()));
        }
    }

    /** An assembler may let a label hide a register, a number or a symbol of the machine, but no reader would follow that. */
    private boolean isReserved() {
        return name.kind() == NameIndex.Kind.LABEL
                && analysis.notation()
                        .filter(notation -> notation.lexemes(new Source("", newName), new NameIndex()).stream()
                                        .anyMatch(lexeme -> lexeme.kind() != Lexeme.Kind.NAME)
                                || notation.usages().stream()
                                        .flatMap(usage -> usage.slots().stream())
                                        .anyMatch(slot ->
                                                slot.takesName() && slot.words().contains(newName)))
                        .isPresent();
    }

    private Source renamed(Positions file) {
        Source old = file.part().file();
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (NameIndex.Mention mention : analysis.mentionsOf(name)) {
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
