package workbench.tools.grade;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;

/** Takes the files of a folder or an archive into memory, within limits. A link is never followed, and never kept. */
final class Unpacker {
    static final int MOST_BYTES = 32 << 20;
    private static final int MOST_ENTRIES = 5000;
    private static final int EXECUTABLE = 0b001_000_000;

    /** A submitted file. */
    record Content(byte[] bytes, boolean isExecutable) {}

    private final SortedMap<String, Content> files = new TreeMap<>();
    private int bytesLeft = MOST_BYTES;
    private int entries;

    private Unpacker() {}

    static boolean isArchive(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(zip|tar|tar\\.gz|tgz)");
    }

    /** The files by their paths within, with {@code /} between folders. */
    static SortedMap<String, Content> read(Path path) throws IOException {
        Unpacker unpacker = new Unpacker();
        if (Files.isDirectory(path)) {
            unpacker.folder(path.toRealPath());
        } else if (!isArchive(path)) {
            unpacker.file(String.valueOf(path.getFileName()), path);
        } else if (Source.extension(path.toString()).equals(".zip")) {
            unpacker.zip(path);
        } else {
            unpacker.tar(path);
        }
        return unpacker.files;
    }

    private void folder(Path root) throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(root) && isClutter(String.valueOf(folder.getFileName()))
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile()) {
                    file(root.relativize(file).toString(), file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private void file(String name, Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            add(name, bytes, Files.isExecutable(file));
        }
    }

    private void zip(Path path) throws IOException {
        if (Files.size(path) > MOST_BYTES) {
            throw tooLarge();
        }
        try (ZipFile zip = ZipFile.builder().setPath(path).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
                    throw new IOException(
                            "it is packed in a way that only some programs read; zip it again with the usual method");
                }
                if (!entry.isDirectory() && !entry.isUnixSymlink()) {
                    try (InputStream bytes = zip.getInputStream(entry)) {
                        add(entry.getName(), bytes, (entry.getUnixMode() & EXECUTABLE) != 0);
                    }
                }
            }
        }
    }

    /** The whole stream is bounded too, since a tar's headers and the entries that are passed over also unpack. */
    private void tar(Path path) throws IOException {
        try (InputStream file = new BufferedInputStream(Files.newInputStream(path))) {
            file.mark(2);
            boolean isCompressed = (file.read() | file.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            file.reset();
            InputStream bounded = BoundedInputStream.builder()
                    .setInputStream(isCompressed ? new GZIPInputStream(file) : file)
                    .setMaxCount(2L * MOST_BYTES)
                    .setOnMaxCount((most, count) -> {
                        throw tooLarge();
                    })
                    .get();
            TarArchiveInputStream tar = new TarArchiveInputStream(bounded, "UTF-8");
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
                    add(entry.getName(), tar, (entry.getMode() & EXECUTABLE) != 0);
                }
            }
        }
    }

    private void add(String name, InputStream content, boolean isExecutable) throws IOException {
        List<String> parts = Arrays.stream(name.split("[/\\\\]", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        if (parts.contains("..") || name.matches("(?s)([/\\\\]|[A-Za-z]:).*")) {
            throw new IOException("the path " + Wording.quote(name) + " leads out of it");
        }
        if (parts.isEmpty() || parts.stream().anyMatch(Unpacker::isClutter)) {
            return;
        }
        if (++entries > MOST_ENTRIES) {
            throw new IOException("it has more than " + MOST_ENTRIES + " files");
        }
        byte[] bytes = content.readNBytes(bytesLeft + 1);
        bytesLeft -= bytes.length;
        if (bytesLeft < 0) {
            throw tooLarge();
        }
        files.put(String.join("/", parts), new Content(bytes, isExecutable));
    }

    private static boolean isClutter(String name) {
        return name.equals("__MACOSX") || name.equals(".git") || name.equals(".DS_Store") || name.startsWith("._");
    }

    private static IOException tooLarge() {
        return new IOException("it holds more than " + (MOST_BYTES >> 20) + " megabytes");
    }
}
