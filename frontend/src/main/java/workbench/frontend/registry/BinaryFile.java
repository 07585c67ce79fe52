package workbench.frontend.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.runtime.TextDecoder;

/** Reads a file that may be a language's binary object file, as the text that stands for it. */
public final class BinaryFile {
    private BinaryFile() {}

    /** The language whose binary file this may be, if any. */
    public static @Nullable RegisteredLanguage languageOf(
            String file, Optional<RegisteredLanguage> chosen, LanguageRegistry languages) {
        String extension = Source.extension(file);
        Optional<RegisteredLanguage> language = chosen.isPresent() ? chosen : languages.withExtension(extension);
        return language.isPresent()
                        && !language.get().extensions().contains(extension)
                        && language.get().definition().hasBinaryFiles()
                ? language.get()
                : null;
    }

    public static Source read(String file, InputStream in, RegisteredLanguage language)
            throws UnreadableSourceException {
        byte[] bytes;
        try (in) {
            bytes = in.readNBytes(Source.MOST_BYTES + 1);
        } catch (IOException e) {
            throw UnreadableSourceException.because(file, e);
        }
        if (bytes.length > Source.MOST_BYTES
                || isText(bytes, Source.extension(file).equals(language.objectExtension()))) {
            return SourceReader.read(file, new TextDecoder(new ByteArrayInputStream(bytes)), null);
        }
        Optional<String> text = language.definition().textOf(bytes);
        if (text.isEmpty()) {
            throw new UnreadableSourceException(
                    file,
                    "it ends within a word, so it is no object file of " + language.name() + ", or it is cut short");
        }
        return new Source(file, text.get());
    }

    /** A file with the extension of object files is text only if all of it is plain ASCII, or it starts as Unicode text does. */
    private static boolean isText(byte[] bytes, boolean isNamedAsObject) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 3));
        if (start.startsWith("fffe") || start.startsWith("feff") || start.equals("efbbbf")) {
            return true;
        }
        for (byte b : bytes) {
            if (b < 0 ? isNamedAsObject : b < '\t') {
                return false;
            }
        }
        return true;
    }
}
