package workbench.ide.lsp;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.ide.editor.FileUris;

/** A file that is open in the editor, with its text as it stands there. */
final class Document {
    final String uri;

    /** None for a buffer that has never been saved. */
    final Optional<Path> path;

    /** What the editor calls its language, and later the last that its content has shown. A half-typed text may show none. */
    String likelyLanguage;

    int version;

    @Nullable
    Analysis analysis;

    private final StringBuilder text;

    Document(TextDocumentItem item) {
        uri = item.getUri();
        path = FileUris.pathOf(uri);
        likelyLanguage = item.getLanguageId();
        version = item.getVersion();
        text = new StringBuilder(item.getText());
    }

    /** A file that is not open, as it is on the disk. */
    static Optional<Document> saved(Path file) {
        try {
            return Optional.of(new Document(new TextDocumentItem(
                    file.toUri().toString(), "", 0, SourceFiles.read(file).text())));
        } catch (UnreadableSourceException unreadable) {
            return Optional.empty();
        }
    }

    String name() {
        return path.map(Path::toString).orElse(uri);
    }

    Source source() throws UnreadableSourceException {
        return SourceReader.read(name(), text.toString());
    }

    /** A reader drops a byte-order mark, so what follows one is a column further right in the editor. */
    int columnsBeforeFirstLine() {
        return !text.isEmpty() && text.charAt(0) == '\uFEFF' ? 1 : 0;
    }

    String lineEnd() {
        return text.indexOf("\r\n") >= 0 ? "\r\n" : text.indexOf("\r") >= 0 ? "\r" : "\n";
    }

    void change(TextDocumentContentChangeEvent change) {
        Range range = change.getRange();
        int start = range == null ? 0 : index(range.getStart());
        text.replace(start, range == null ? text.length() : Math.max(index(range.getEnd()), start), change.getText());
    }

    /** A position beyond its line, or beyond the text, is at the end of that. */
    private int index(Position position) {
        int at = 0;
        for (int line = 0; line < position.getLine() && at < text.length(); at++) {
            char c = text.charAt(at);
            line += c == '\n' || (c == '\r' && (at + 1 == text.length() || text.charAt(at + 1) != '\n')) ? 1 : 0;
        }
        for (int column = 0;
                column < position.getCharacter()
                        && at < text.length()
                        && text.charAt(at) != '\n'
                        && text.charAt(at) != '\r';
                column++) {
            at++;
        }
        return at;
    }
}
