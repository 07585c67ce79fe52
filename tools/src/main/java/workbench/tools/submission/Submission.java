package workbench.tools.submission;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.runtime.TextDecoder;
import workbench.tools.CommandException;

/** What one student has handed in. */
public final class Submission implements AutoCloseable {
    /** Work that several tests need the result of. */
    public interface Work<T> {
        T run() throws CommandException;
    }

    /** No homework is larger, and reading one that is would take the memory of the others. */
    private static final int MOST_SOURCE_BYTES = 2 << 20;

    private final SubmittedFiles files;
    private final boolean isUploads;
    private final List<FileSelector> allWanted;
    private final Map<Object, Object> results = new HashMap<>();
    private @Nullable Workspace workspace;

    Submission(SubmittedFiles files, boolean isUploads, List<FileSelector> allWanted) {
        this.files = files;
        this.isUploads = isUploads;
        this.allWanted = allWanted;
    }

    /** Does a piece of work for the first test that asks, and gives the others its result or its refusal. */
    public <T> T once(Object key, Class<T> type, Work<T> work) throws CommandException {
        if (!results.containsKey(key)) {
            try {
                results.put(key, work.run());
            } catch (CommandException problem) {
                results.put(key, problem);
            }
        }
        if (results.get(key) instanceof CommandException problem) {
            throw problem;
        }
        return type.cast(requireNonNull(results.get(key)));
    }

    /** The one file that a test wants, as text. */
    public Source program(FileSelector wanted) throws CommandException {
        return source(find(wanted));
    }

    /** All the files that a test wants, each by its name and with the work of reading it. */
    public Map<String, Work<Source>> all(FileSelector wanted) throws CommandException {
        Map<String, Work<Source>> found = new LinkedHashMap<>();
        files.files()
                .filter(file -> wanted.matches(file.name()))
                .forEach(file -> found.put(file.name(), () -> source(file)));
        if (found.isEmpty()) {
            throw files.lacking(wanted);
        }
        return found;
    }

    private static Source source(Entry file) throws CommandException {
        // A pipe has no size until it is read.
        byte[] bytes =
                file.size() > MOST_SOURCE_BYTES ? new byte[0] : file.content().read();
        long size = Math.max(file.size(), bytes.length);
        if (size > MOST_SOURCE_BYTES) {
            throw CommandException.failure(
                    file.name() + " has " + size + " bytes, and a submitted program may have " + MOST_SOURCE_BYTES);
        }
        try {
            return SourceReader.read(file.name(), new TextDecoder(new ByteArrayInputStream(bytes)), null);
        } catch (UnreadableSourceException e) {
            throw CommandException.failure(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Writes the files out, and returns the folder in which some commands are to run: the one that holds the wanted file,
     * or else the one that holds them all.
     */
    public BuildFolder folderFor(FileSelector wanted) throws CommandException {
        Optional<FileSelector.Named> anchor =
                wanted instanceof FileSelector.AnyOf any ? firstPresent(any) : Optional.of((FileSelector.Named) wanted);
        if (anchor.isEmpty()) {
            return new BuildFolder(workspace().resolve(wrapper()), Map.of());
        }
        Entry file = find(anchor.get());
        String folder = file.name();
        for (int parts = anchor.get().name().split("/", -1).length; parts > 0; parts--) {
            folder = FileNames.folderOf(folder.substring(0, Math.max(folder.length() - 1, 0)));
        }
        return new BuildFolder(
                workspace().resolve(folder),
                Map.of(anchor.get().name(), workspace().resolve(file.name())));
    }

    /** A name that is in the outermost folder comes before one that is further in. */
    private Optional<FileSelector.Named> firstPresent(FileSelector.AnyOf any) throws CommandException {
        String wrapper = wrapper();
        List<FileSelector.Named> present = any.names().stream()
                .filter(name -> files.files().anyMatch(file -> name.matches(file.name())))
                .toList();
        if (present.isEmpty() && files.lacking(any).isComputersFault()) {
            throw files.lacking(any);
        }
        return present.stream()
                .filter(name -> files.files().anyMatch(file -> file.name().equalsIgnoreCase(wrapper + name.name())))
                .findFirst()
                .or(() -> present.stream().findFirst());
    }

    private String wrapper() {
        return FileNames.commonFolder(files.files().map(Entry::name).toList());
    }

    private Workspace workspace() throws CommandException {
        return once(Workspace.class, Workspace.class, () -> {
            Workspace made = new Workspace();
            workspace = made;
            made.write(files.filesAndFolders());
            return made;
        });
    }

    /** Of the files that match best, the one that lies in the fewest folders. */
    private Entry find(FileSelector wanted) throws CommandException {
        List<Entry> found = SubmittedFiles.lastUploads(
                files.files().filter(file -> wanted.matches(file.name())).toList());
        if (found.isEmpty()) {
            return loneFile(wanted).orElseThrow(() -> files.lacking(wanted));
        }
        Comparator<Entry> bestFirst = Comparator.<Entry>comparingInt(file -> distance(wanted, file.name()))
                .thenComparingInt(file -> file.name().split("/", -1).length);
        Entry best = Collections.min(found, bestFirst);
        for (Entry other : found) {
            if (!other.equals(best) && bestFirst.compare(best, other) == 0 && !haveSameBytes(best, other)) {
                throw CommandException.failure("the submission has more than one " + wanted.description() + ": "
                        + best.name() + " and " + other.name());
            }
        }
        return best;
    }

    /** 0 for the very name, 1 for another letter case, and 2 for a name that an upload has added to. */
    private static int distance(FileSelector wanted, String path) {
        if (wanted instanceof FileSelector.Named named && ("/" + path).endsWith("/" + named.name())) {
            return 0;
        }
        return wanted.matchesFolded(FileNames.folded(path)) ? 1 : 2;
    }

    private static boolean haveSameBytes(Entry one, Entry other) throws CommandException {
        return one.size() == other.size()
                && Arrays.equals(one.content().read(), other.content().read());
    }

    /** A submission that is one file is the wanted one whatever it is called, unless it has a name that another test asks for. */
    private Optional<Entry> loneFile(FileSelector wanted) {
        List<Entry> all = SubmittedFiles.lastUploads(files.files().toList());
        return all.stream()
                .filter(file -> isUploads && all.size() == 1 && !files.hasOpenedArchive())
                .filter(file -> !file.isArchive() && !FileNames.isUnknownArchive(file.name()))
                .filter(file -> allWanted.stream()
                        .noneMatch(other -> other instanceof FileSelector.Named
                                && !other.equals(wanted)
                                && other.matches(file.name())))
                .findFirst();
    }

    @Override
    public void close() {
        if (workspace != null) {
            workspace.close();
        }
        files.close();
    }
}
