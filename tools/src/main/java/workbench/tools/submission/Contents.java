package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;

/** Lists a file, a folder or an archive. A link is never followed, and never listed. */
final class Contents implements AutoCloseable {
    /** What one student may hand in, unpacked. */
    static final int MOST_BYTES = 32 << 20;

    static final int MOST_FILES = 5000;

    /** Stands for the files of a folder that cannot be listed. No real name has this character. */
    static final String UNLISTED = "\0";

    private static final int EXECUTABLE = 0b001_000_000;
    private static final Set<ZipMethod> KNOWN_METHODS =
            Set.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);

    private final List<Entry> entries = new ArrayList<>();
    private @Nullable ZipFile zip;

    private Contents() {}

    static Contents of(List<Entry> listed) {
        Contents contents = new Contents();
        contents.entries.addAll(listed);
        return contents;
    }

    /** What is in a folder or an archive, or else the file itself. */
    static Contents at(Path path) throws CommandException {
        Entry entry = onDisk(path);
        return entry.isArchive() ? inArchive(entry) : entry.isFile() ? of(List.of(entry)) : inFolder(path);
    }

    /** A file or a folder under its own name. A link that is named by the grader is followed. */
    static Entry onDisk(Path path) throws CommandException {
        try {
            return entry(
                    String.valueOf(path.getFileName()), path, Files.readAttributes(path, BasicFileAttributes.class));
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    static Contents inFolder(Path folder) throws CommandException {
        Contents contents = new Contents();
        try {
            Path root = folder.toRealPath();
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                    if (!inner.equals(root) && FileNames.isClutter(String.valueOf(inner.getFileName()))) {
                        return FileVisitResult.SKIP_SUBTREE;
                    }
                    return visitFile(inner, attributes);
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile() || attributes.isDirectory()) {
                        contents.add(entry(nameWithin(root, file), file, attributes));
                    }
                    return FileVisitResult.CONTINUE;
                }

                /** In a class's folder, this must cost only the one student's row. */
                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                    if (file.equals(root)) {
                        throw failure;
                    }
                    contents.add(new Entry(
                            nameWithin(root, file) + "/" + UNLISTED,
                            Entry.Kind.FILE,
                            0,
                            FileTime.fromMillis(0),
                            () -> {
                                throw unreadable(file, failure);
                            },
                            0));
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
        return contents;
    }

    /** Java gives one and the same character for each byte of a name that it cannot decode, but a URI keeps the bytes. */
    private static String nameWithin(Path root, Path file) {
        String name = root.relativize(file).toString();
        if (!name.contains("\uFFFD")) {
            return name;
        }
        String escaped =
                file.toUri().getRawPath().substring(root.toUri().getRawPath().length());
        return FileNames.decoded(
                URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1).getBytes(ISO_8859_1));
    }

    private static Entry entry(String name, Path path, BasicFileAttributes attributes) {
        if (attributes.isDirectory()) {
            return Entry.folder(name, attributes.lastModifiedTime());
        }
        Entry.Content content = new Entry.Content() {
            @Override
            public byte[] read() throws CommandException {
                try (InputStream bytes = Files.newInputStream(path)) {
                    return bytes.readNBytes((int) Math.min(Math.max(attributes.size(), MOST_BYTES), 1 << 30));
                } catch (IOException e) {
                    throw unreadable(path, e);
                }
            }

            @Override
            public Optional<Path> path() {
                return Optional.of(path);
            }
        };
        Entry.Kind kind = Files.isExecutable(path) ? Entry.Kind.EXECUTABLE : Entry.Kind.FILE;
        return new Entry(name, kind, attributes.size(), attributes.lastModifiedTime(), content, 0);
    }

    /** A zip file on the disk may be a whole class's, so it can have any size. */
    static Contents inArchive(Entry archive) throws CommandException {
        Optional<Path> path = archive.content().path().filter(Files::isReadable);
        boolean isZip = Source.extension(archive.name()).equals(".zip");
        if (archive.size() > 2L * MOST_BYTES && !(isZip && path.isPresent())) {
            throw tooLarge();
        }
        Contents contents = new Contents();
        try {
            if (isZip && path.isPresent()) {
                contents.zip(ZipFile.builder().setPath(path.get()));
            } else if (isZip) {
                contents.zip(ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(
                                archive.content().read())));
            } else {
                contents.tar(archive.content().read());
            }
            return contents;
        } catch (IOException | RuntimeException malformed) {
            // The archive library says in many ways that a header makes no sense.
            contents.close();
            throw damaged(archive.name(), malformed);
        }
    }

    private void zip(ZipFile.Builder builder) throws IOException {
        ZipFile file = builder.get();
        zip = file;
        for (ZipArchiveEntry entry : Collections.list(file.getEntries())) {
            String name = entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
                    ? entry.getName()
                    : FileNames.decoded(entry.getRawName());
            FileTime time = FileTime.fromMillis(entry.getTime());
            if (name.endsWith("/") || name.endsWith("\\")) {
                add(Entry.folder(name, time));
            } else if (!entry.isUnixSymlink()) {
                add(new Entry(
                        name, kind(entry.getUnixMode()), entry.getSize(), time, () -> unzip(file, entry, name), 0));
            }
        }
    }

    /** No more is read than the entry's stated size, which the limits are checked on. */
    private static byte[] unzip(ZipFile file, ZipArchiveEntry entry, String name) throws CommandException {
        ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
        if (method == null
                || !KNOWN_METHODS.contains(method)
                || entry.getGeneralPurposeBit().usesEncryption()) {
            throw CommandException.trouble(
                    Wording.quote(name)
                            + " has a password, or is packed in a way that only some programs read; unpack the archive by hand");
        }
        try (InputStream packed = file.getInputStream(entry)) {
            byte[] bytes = packed.readNBytes(Math.toIntExact(entry.getSize()));
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("its checksum is wrong");
            }
            return bytes;
        } catch (IOException | RuntimeException malformed) {
            throw damaged(name, malformed);
        }
    }

    /** A tar can only be read from start to end, so it is taken into memory. Its headers count toward the limit too. */
    private void tar(byte[] packed) throws IOException, CommandException {
        boolean isCompressed =
                packed.length > 1 && ((packed[0] & 0xFF) | ((packed[1] & 0xFF) << 8)) == GZIPInputStream.GZIP_MAGIC;
        BoundedInputStream bounded = BoundedInputStream.builder()
                .setInputStream(
                        isCompressed
                                ? new GZIPInputStream(new ByteArrayInputStream(packed))
                                : new ByteArrayInputStream(packed))
                .setMaxCount(2L * MOST_BYTES)
                .get();
        // In this encoding each byte of a name is one character, and can be had back.
        try (TarArchiveInputStream tar = new TarArchiveInputStream(bounded, ISO_8859_1.name())) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                String name = entry.getName();
                name = name.chars().allMatch(c -> c < 256) ? FileNames.decoded(name.getBytes(ISO_8859_1)) : name;
                if (entry.isDirectory()) {
                    add(Entry.folder(name, entry.getLastModifiedTime()));
                } else if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
                    if (entry.getRealSize() > MOST_BYTES
                            || bounded.getCount() + entry.getRealSize() >= bounded.getMaxCount()) {
                        throw tooLarge();
                    }
                    byte[] bytes = tar.readAllBytes();
                    add(new Entry(
                            name, kind(entry.getMode()), bytes.length, entry.getLastModifiedTime(), () -> bytes, 0));
                }
            }
        }
    }

    private static Entry.Kind kind(int mode) {
        return (mode & EXECUTABLE) == 0 ? Entry.Kind.FILE : Entry.Kind.EXECUTABLE;
    }

    private void add(Entry entry) {
        String name = FileNames.tidy(entry.name());
        if (!name.isEmpty() && !name.equals("/") && !FileNames.isClutter(name)) {
            entries.add(entry.named(name));
        }
    }

    List<Entry> entries() {
        return entries;
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }

    static CommandException tooLarge() {
        return CommandException.failure(
                "cannot read the submission: it holds more than " + (MOST_BYTES >> 20) + " megabytes");
    }

    private static CommandException damaged(String name, Exception cause) {
        return CommandException.failure("cannot read the submission: " + Wording.quote(name) + " is damaged ("
                + Objects.requireNonNullElse(cause.getMessage(), "it ends too soon") + ")");
    }

    /** The grader's own disk or permissions are no fault of the student's. */
    private static CommandException unreadable(Path path, IOException cause) {
        return CommandException.trouble("cannot read `" + path + "`: " + SourceFiles.cause(cause));
    }
}
