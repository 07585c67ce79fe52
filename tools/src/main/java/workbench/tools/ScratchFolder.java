package workbench.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import workbench.frontend.files.SourceFiles;

/** A temporary folder, which is deleted with all that is in it, at Ctrl-C too. Links in it are never followed. */
public final class ScratchFolder implements AutoCloseable {
    private final Path path;
    private final ExitHook cleanUp;

    public ScratchFolder() throws IOException {
        path = Files.createTempDirectory("workbench-").toAbsolutePath();
        cleanUp = new ExitHook(this::delete);
    }

    /** The refusal for any failure to make or fill a scratch folder. */
    public static CommandException unusable(IOException failure) {
        return unusable(SourceFiles.cause(failure));
    }

    public static CommandException unusable(String cause) {
        return CommandException.trouble("cannot use a scratch folder in `" + System.getProperty("java.io.tmpdir")
                + "`: " + cause + "; WORKBENCH_OPTS=-Djava.io.tmpdir=FOLDER chooses another place");
    }

    /** Refuses if the disk has less room than this, since what has just failed there may have failed for that. */
    public void requireRoom(long bytes) throws CommandException {
        if (path.toFile().getTotalSpace() > 0 && path.toFile().getUsableSpace() < bytes) {
            throw unusable("the disk is full");
        }
    }

    public Path path() {
        return path;
    }

    /** The size of all its files. */
    public long bytes() {
        long[] total = {0};
        walk((file, size) -> total[0] += size);
        return total[0];
    }

    @Override
    public void close() {
        delete();
        cleanUp.close();
    }

    private void delete() {
        walk((file, size) -> file.toFile().delete());
    }

    /** Visits a folder after its files. A process may be changing them, so what cannot be read is passed over. */
    private void walk(BiConsumer<Path, Long> visitor) {
        try {
            Files.walkFileTree(path, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    visitor.accept(file, attributes.size());
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
                    visitor.accept(folder, 0L);
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
