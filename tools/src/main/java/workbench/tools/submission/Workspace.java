package workbench.tools.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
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

    private final ScratchFolder scratch;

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
                if (entry.isFile() && write(entry)) {
                    compiled.add(entry);
                }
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

    /** Returns whether the file is a compiler's output. Windows and the upload services forget that a script can be run. */
    private boolean write(Entry file) throws IOException, CommandException {
        byte[] bytes = file.content().read();
        String start = new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1);
        Files.write(resolve(file.name()), bytes)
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
