package workbench.ide.dap;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArgumentsPathFormat;
import org.eclipse.lsp4j.debug.Source;
import workbench.ide.editor.FileUris;

/** How an editor has chosen to name files, and to count lines and columns. */
record Coordinates(boolean usesUris, int firstLine, int firstColumn) {
    static final Coordinates DEFAULT = new Coordinates(false, 1, 1);

    static Coordinates of(InitializeRequestArguments editor) {
        return new Coordinates(
                InitializeRequestArgumentsPathFormat.URI.equals(editor.getPathFormat()),
                Objects.equals(editor.getLinesStartAt1(), false) ? 0 : 1,
                Objects.equals(editor.getColumnsStartAt1(), false) ? 0 : 1);
    }

    /** A path is taken in either format, since a user writes those of {@code launch} by hand. */
    static String fileName(String pathOrUri) {
        return FileUris.pathOf(pathOrUri).map(Path::toString).orElse(pathOrUri);
    }

    Source source(String fileName) {
        Source source = new Source();
        source.setPath(usesUris ? Path.of(fileName).toUri().toString() : fileName);
        source.setName(new File(fileName).getName());
        return source;
    }

    int toEditor(int line) {
        return line - 1 + firstLine;
    }

    int fromEditor(int line) {
        return line + 1 - firstLine;
    }
}
