package workbench.frontend.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import workbench.runtime.TextDecoder;

/** Reads a file, however it was saved, into a {@link Source}. */
public final class SourceReader {
    private SourceReader() {}

    public static Source read(String file) throws UnreadableSourceException {
        try (InputStream bytes = open(file)) {
            return read(file, new TextDecoder(bytes), null);
        } catch (IOException e) {
            throw UnreadableSourceException.because(file, e);
        }
    }

    /** The path may be on any file system. */
    public static Source read(Path file) throws UnreadableSourceException {
        try (InputStream bytes = open(file, file.toString())) {
            return read(file.toString(), new TextDecoder(bytes), null);
        } catch (IOException e) {
            throw UnreadableSourceException.because(file.toString(), e);
        }
    }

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

    public static InputStream open(String file) throws UnreadableSourceException {
        try {
            return open(Path.of(file), file);
        } catch (InvalidPathException e) {
            throw new UnreadableSourceException(file, UnreadableSourceException.BAD_NAME);
        }
    }

    public static InputStream open(Path path, String name) throws UnreadableSourceException {
        if (Files.isDirectory(path)) {
            throw new UnreadableSourceException(name, "it is a folder");
        }
        try {
            return Files.newInputStream(path);
        } catch (IOException e) {
            throw UnreadableSourceException.because(name, e);
        }
    }
}
