package workbench.jit.truffle;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;

/** A wrong source or a fault, as an embedder sees it. {@link GuestExceptionGen} tells Truffle which it is. */
@ExportLibrary(InteropLibrary.class)
final class GuestException extends AbstractTruffleException {
    /** Truffle asks a node where an exception happened. */
    private static final class Location extends RootNode {
        private final @Nullable SourceSection section;

        Location(@Nullable SourceSection section) {
            super(null);
            this.section = section;
        }

        @Override
        public @Nullable SourceSection getSourceSection() {
            return section;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            throw new IllegalStateException("a location is never run");
        }
    }

    private final ExceptionType type;

    private GuestException(ExceptionType type, String message, @Nullable SourceSection section) {
        super(message.strip(), new Location(section));
        this.type = type;
    }

    /** A source that cannot be read at all. */
    static GuestException unreadable(String message) {
        return new GuestException(ExceptionType.PARSE_ERROR, message, null);
    }

    /** Its message has all the diagnostics, and its location is that of the first error. */
    static GuestException wrongSource(Diagnostics diagnostics, Source source) {
        Span span = diagnostics.shown().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow()
                .span();
        int start = charIndex(span.start(), diagnostics, source);
        int end = Math.max(start, charIndex(span.end(), diagnostics, source));
        return new GuestException(
                ExceptionType.PARSE_ERROR,
                new DiagnosticPrinter(false).print(diagnostics),
                source.createSection(start, end - start));
    }

    /** {@code line} is 0 if the program stopped outside its own text. */
    static GuestException fault(String message, Source source, int line) {
        boolean isInText = line > 0 && line <= source.getLineCount();
        return new GuestException(ExceptionType.RUNTIME_ERROR, message, isInText ? source.createSection(line) : null);
    }

    /** Our offsets count code points of a text whose line ends are LF and which has no byte-order mark. Truffle's do not. */
    private static int charIndex(int offset, Diagnostics diagnostics, Source source) {
        int line = diagnostics.source().line(offset);
        if (line > source.getLineCount()) {
            return source.getLength();
        }
        int mark = line == 1 && source.getLength() > 0 && source.getCharacters().charAt(0) == '\uFEFF' ? 1 : 0;
        int inLine = diagnostics
                .source()
                .lineText(line)
                .offsetByCodePoints(0, diagnostics.source().column(offset) - 1);
        return Math.min(source.getLineStartOffset(line) + mark + inLine, source.getLength());
    }

    ExceptionType type() {
        return type;
    }
}
