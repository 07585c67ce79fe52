package workbench.tools.workspace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.course.Linking;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.NameIndex;
import workbench.frontend.text.Source;
import workbench.tools.CommandException;

/** Lays a program's text out anew. It reads its own result, and gives that only if it is the same program. */
public record Formatter(RegisteredLanguage language, ReadOptions options) {
    /** A reading of one file, which gives the names in it too. */
    private record Reading(
            Diagnostics diagnostics,
            NameIndex names,
            @Nullable Program program) {}

    /** The diagnostics of a file that cannot be formatted for its errors, or nothing. */
    public Optional<Diagnostics> errors(Source source) {
        return Optional.of(read(source).diagnostics).filter(Diagnostics::hasErrors);
    }

    /** The new text of each line. There are as many as before. */
    public List<String> lines(Source source) throws CommandException {
        Reading before = read(source);
        if (before.diagnostics.hasErrors() || before.program == null) {
            throw CommandException.failure("`" + source.name() + "` has errors, and is left alone");
        }
        boolean isMachineCode = !language.objectExtension().isEmpty()
                && (source.extension().equals(language.objectExtension())
                        || (before.program instanceof MachineProgram loaded
                                && loaded.image().symbols().instructions() == null));
        List<String> lines = language.definition()
                .notation()
                .filter(notation -> !isMachineCode)
                .flatMap(notation -> notation.layOut(source, before.names))
                .orElseThrow(() -> CommandException.failure(
                        "`" + source.name() + "` is neither assembly text nor Lisp, and has no layout"));
        Reading after = read(new Source(source.name(), String.join("\n", lines)));
        if (after.diagnostics.hasErrors() || after.program == null || !before.program.isSameAs(after.program)) {
            throw CommandException.failure(
                    "the spaces in `" + source.name() + "` matter to its meaning, so it is left alone");
        }
        return lines;
    }

    /** A file that is one of several to link is not wrong for that. */
    private Reading read(Source source) {
        Diagnostics diagnostics = new Diagnostics(source);
        NameIndex names = diagnostics.indexNames();
        Program program = language.definition().read(diagnostics, options);
        Optional<Linking> linking = language.definition().offer(Linking.class);
        if (diagnostics.hasErrors() && linking.isPresent()) {
            Diagnostics asObject = new Diagnostics(source);
            NameIndex objectNames = asObject.indexNames();
            linking.get().objectFile(asObject, options.strict(), false);
            return asObject.hasErrors()
                    ? new Reading(diagnostics, names, program)
                    : new Reading(asObject, objectNames, program);
        }
        return new Reading(diagnostics, names, program);
    }
}
