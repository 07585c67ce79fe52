package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.ScratchFolder;

/** A copy of a submission in a scratch folder, as it was on the student's computer: with its times and its empty folders. */
final class Workspace implements AutoCloseable {
    /** How object files, libraries and programs start: ELF, Mach-O and classes, an {@code ar} archive, and Windows's. */
    private static final Pattern COMPILED = Pattern.compile(
            "(?s)\u007FELF|[\u00CE\u00CF]\u00FA\u00ED\u00FE|\u00CA\u00FE\u00BA\u00BE|!<arch>\n|MZ.{0,60}\0|d\u0086.\0|L\u0001.\0");

    private static final int TELLING_BYTES = 64;

    private final ScratchFolder scratch;
    private final Map<Path, Long> uploads = new HashMap<>();
    private final Set<Path> provided = new HashSet<>();

    /** All provided files get one time, so that {@code make} never takes one for out of date. */
    private final FileTime providedAt = FileTime.from(Instant.now());

    Workspace() throws CommandException {
        try {
            scratch = new ScratchFolder();
        } catch (IOException e) {
            throw ScratchFolder.unusable(e);
        }
    }

    Path resolve(String name) {
        return scratch.path().resolve(name);
    }

    void write(Collection<Entry> entries) throws CommandException {
        try {
            List<Entry> compiled = new ArrayList<>();
            for (Entry entry : entries) {
                Files.createDirectories(resolve(entry.isFile() ? FileNames.folderOf(entry.name()) : entry.name()));
                if (entry.isFile() && write(entry, resolve(entry.name()))) {
                    compiled.add(entry);
                }
                uploads.put(resolve(entry.name()), entry.upload());
            }
            for (Entry entry : entries) {
                Files.setLastModifiedTime(resolve(entry.name()), entry.time());
            }
            makeOldest(compiled, entries);
        } catch (IOException e) {
            throw ScratchFolder.unusable(e);
        } catch (InvalidPathException e) {
            throw CommandException.trouble(
                    "cannot unpack " + Wording.quote(e.getInput()) + ": " + UnreadableSourceException.BAD_NAME);
        }
    }

    /** Adds a file of the instructor's. It is a copy, since a build may change it. */
    void provide(Path place, ProvidedFile file) throws IOException, CommandException {
        Files.createDirectories(requireNonNull(place.getParent()));
        Files.deleteIfExists(place);
        // A folder may hold what the instructor has built from the solution, and `make` must build the student's
        // instead.
        boolean mayBeLeftOver = write(Contents.onDisk(file.source()), place) && !file.isNamed();
        Files.setLastModifiedTime(place, mayBeLeftOver ? FileTime.fromMillis(0) : providedAt);
        provided.add(place);
        forgetUpload(place);
    }

    boolean isProvided(Path place) {
        return provided.contains(place);
    }

    /** The service's number for the upload that a file came from, or else 0. */
    long uploadOf(Path file) {
        return uploads.getOrDefault(file, 0L);
    }

    /** For a file that no upload may replace any more. */
    void forgetUpload(Path file) {
        uploads.remove(file);
    }

    /** Whether a file is a compiler's output. */
    static boolean isCompiled(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return COMPILED.matcher(new String(bytes.readNBytes(TELLING_BYTES), ISO_8859_1))
                    .lookingAt();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Returns whether the file is a compiler's output. Windows and the upload services forget that a script can be run. */
    private static boolean write(Entry file, Path place) throws IOException, CommandException {
        byte[] bytes = file.content().read();
        String start = new String(bytes, 0, Math.min(bytes.length, TELLING_BYTES), ISO_8859_1);
        Files.write(place, bytes)
                .toFile()
                .setExecutable(file.kind() == Entry.Kind.EXECUTABLE
                        || start.startsWith("#!")
                        || start.startsWith("\u007FELF"));
        return COMPILED.matcher(start).lookingAt();
    }

    /**
     * An upload gives every file the same time, and a copy gives them any. So compiled files are moved back until they
     * are older than every source, and {@code make} builds from what the student wrote.
     */
    private void makeOldest(List<Entry> compiled, Collection<Entry> all) throws IOException {
        long oldest =
                all.stream().mapToLong(file -> file.time().toMillis()).min().orElse(0);
        long newest = compiled.stream()
                .mapToLong(file -> file.time().toMillis())
                .max()
                .orElse(0);
        long shift = newest - oldest + Duration.ofHours(1).toMillis();
        for (Entry file : compiled) {
            Files.setLastModifiedTime(
                    resolve(file.name()),
                    FileTime.fromMillis(Math.max(file.time().toMillis() - shift, 0)));
        }
    }

    @Override
    public void close() {
        scratch.close();
    }
}
