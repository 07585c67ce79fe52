package workbench.frontend.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import workbench.runtime.TextDecoder;

/** Reads a file's bytes, however it was saved, into a {@link Source}. */
public final class SourceReader {
    private SourceReader() {}

    /** Reads a text as if it were a file's. */
    public static Source read(String name, String text) throws UnreadableSourceException {
        return read(name, new TextDecoder(new ByteArrayInputStream(text.getBytes(UTF_8))), null);
    }

    /** Reads to the end, or until {@code isLastLine}, which is shown each line in turn, says that the program is whole. */
    public static Source read(String name, TextDecoder decoder, @Nullable Predicate<String> isLastLine)
            throws UnreadableSourceException {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        try {
            for (int c = decoder.next(); c != TextDecoder.END; c = decoder.next()) {
                if (c == 0) {
                    throw new UnreadableSourceException(
                            name,
                            "it holds NUL bytes, so it is not text, or it is UTF-16 with no "
                                    + "byte-order mark; save it with the UTF-8 encoding");
                }
                if (decoder.bytesRead() > Source.MOST_BYTES) {
                    throw new UnreadableSourceException(name, UnreadableSourceException.TOO_LARGE);
                }
                text.appendCodePoint(c);
                if (c == '\n' && isLastLine != null) {
                    if (isLastLine.test(text.substring(lineStart))) {
                        break;
                    }
                    lineStart = text.length();
                }
            }
        } catch (IOException e) {
            throw UnreadableSourceException.because(name, e);
        }
        return new Source(name, text.toString());
    }
}
