package workbench.ide.dap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.lsp4j.debug.Source;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Source.Part;
import workbench.ide.debug.Debugger;
import workbench.tools.CommandException;

/** Finds the file of a program that an editor names. */
final class ProgramFiles {
    private ProgramFiles() {}

    static Part named(@Nullable Source asked, Debugger debugger) throws CommandException {
        if (asked == null || asked.getPath() == null) {
            throw CommandException.misuse("a source must be named by its `path`");
        }
        String name = Coordinates.fileName(asked.getPath());
        return debugger.program().source().parts().stream()
                .filter(part -> isSameFile(part.file().name(), name))
                .findFirst()
                .orElseThrow(() -> CommandException.failure("this file is not a part of the program"));
    }

    private static boolean isSameFile(String one, String other) {
        try {
            return Files.isSameFile(Path.of(one), Path.of(other));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }
}
