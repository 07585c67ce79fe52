package workbench.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.text.UnreadableSourceException;

/** Writes a file whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    public static void makeFolder(String name) throws CommandException {
        try {
            Files.createDirectories(Path.of(name));
        } catch (FileAlreadyExistsException e) {
            throw CommandException.failure("cannot write into `" + name + "`: it is not a folder");
        } catch (IOException | InvalidPathException e) {
            throw cannotWrite(name, e);
        }
    }

    public static void write(String name, byte[] bytes) throws CommandException {
        try {
            Path path = Path.of(name);
            if (Files.isDirectory(path)) {
                throw CommandException.failure("cannot write `" + name + "`: it is a folder");
            } else if (!Files.exists(path)) {
                replace(path, bytes);
            } else if (Files.isRegularFile(path) && Files.isWritable(path)) {
                replace(path.toRealPath(), bytes);
            } else {
                // A device or a pipe must not be renamed over, and a read-only file gives its own error.
                Files.write(path, bytes);
            }
        } catch (IOException | InvalidPathException e) {
            throw cannotWrite(name, e);
        }
    }

    /** The name is made here, since the JDK's temporary files are private to their owner and slow to start. */
    private static void replace(Path path, byte[] bytes) throws IOException {
        Path generated = path.resolveSibling(".workbench-" + Long.toHexString(System.nanoTime()) + ".tmp");
        OutputStream out = Files.newOutputStream(generated, StandardOpenOption.CREATE_NEW);
        try {
            try (out) {
                keepPermissions(path, generated);
                out.write(bytes);
            }
            Files.move(generated, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(generated);
        }
    }

    /** Grades that only their owner could read must stay so. */
    private static void keepPermissions(Path old, Path generated) throws IOException {
        if (Files.exists(old)
                && old.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(generated, Files.getPosixFilePermissions(old));
        }
    }

    static CommandException cannotWrite(String name, Exception cause) {
        return CommandException.failure("cannot write `" + name + "`: "
                + (cause instanceof IOException failure
                        ? SourceFiles.cause(failure)
                        : UnreadableSourceException.BAD_NAME));
    }
}
