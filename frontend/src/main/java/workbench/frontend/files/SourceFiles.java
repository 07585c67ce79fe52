package workbench.frontend.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import workbench.frontend.registry.BinaryFile;
import workbench.frontend.registry.LanguageRegistry;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.runtime.TextDecoder;

/** Opens files, and reads them as sources. A path may be on any file system. */
public final class SourceFiles {
    private SourceFiles() {}

    public static Source read(String file) throws UnreadableSourceException {
        return text(file, open(file));
    }

    public static Source read(Path file) throws UnreadableSourceException {
        return text(file.toString(), open(file, file.toString()));
    }

    /** Reads a program's file, which may be binary. Without a chosen language, its extension tells whose it is. */
    public static Source readProgram(String file, Optional<RegisteredLanguage> chosen, LanguageRegistry languages)
            throws UnreadableSourceException {
        RegisteredLanguage language = BinaryFile.languageOf(file, chosen, languages);
        return language == null ? read(file) : BinaryFile.read(file, open(file), language);
    }

    public static Source readProgram(Path file, Optional<RegisteredLanguage> chosen, LanguageRegistry languages)
            throws UnreadableSourceException {
        String name = file.toString();
        RegisteredLanguage language = BinaryFile.languageOf(name, chosen, languages);
        return language == null ? read(file) : BinaryFile.read(name, open(file, name), language);
    }

    private static Source text(String name, InputStream bytes) throws UnreadableSourceException {
        try (bytes) {
            return SourceReader.read(name, new TextDecoder(bytes), null);
        } catch (IOException e) {
            throw UnreadableSourceException.because(name, e);
        }
    }

    public static InputStream open(String file) throws UnreadableSourceException {
        try {
            return open(Path.of(file), file);
        } catch (InvalidPathException e) {
            throw new UnreadableSourceException(file, UnreadableSourceException.BAD_NAME);
        }
    }

    private static InputStream open(Path path, String name) throws UnreadableSourceException {
        if (Files.isDirectory(path)) {
            throw new UnreadableSourceException(name, "it is a folder");
        }
        try {
            return Files.newInputStream(path);
        } catch (IOException e) {
            throw new UnreadableSourceException(name, cause(e));
        }
    }

    /** An I/O failure in a user's words. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return UnreadableSourceException.inWords(
                failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
    }
}
