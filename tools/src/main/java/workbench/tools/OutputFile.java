package workbench.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import workbench.frontend.text.UnreadableSource;

/** Writes a file whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    public static void makeFolder(String name) throws Refusal {
        try {
            Files.createDirectories(Path.of(name));
        } catch (FileAlreadyExistsException e) {
            throw Refusal.failure("cannot write into `" + name + "`: it is not a folder");
        } catch (IOException | InvalidPathException e) {
            throw cannotWrite(name, e);
        }
    }

    public static void write(String name, byte[] bytes) throws Refusal {
        try {
            Path path = Path.of(name);
            if (Files.isDirectory(path)) {
                throw Refusal.failure("cannot write `" + name + "`: it is a folder");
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
        Path draft = path.resolveSibling(".workbench-" + Long.toHexString(System.nanoTime()) + ".tmp");
        OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
        try {
            try (out) {
                keepPermissions(path, draft);
                out.write(bytes);
            }
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Grades that only their owner could read must stay so. */
    private static void keepPermissions(Path old, Path draft) throws IOException {
        if (Files.exists(old)
                && old.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
        }
    }

    static Refusal cannotWrite(String name, Exception cause) {
        return Refusal.failure("cannot write `" + name + "`: "
                + (cause instanceof IOException failure ? UnreadableSource.cause(failure) : UnreadableSource.BAD_NAME));
    }
}
