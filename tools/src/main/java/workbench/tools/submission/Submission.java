package workbench.tools.submission;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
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
    private final List<Workspace> workspaces = new ArrayList<>();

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

    /** All the files that a test wants, each with the work of reading it, in an order that no second upload changes. */
    public Map<UploadedName, Work<Source>> all(FileSelector wanted) throws CommandException {
        List<Entry> matching =
                files.files().filter(file -> wanted.matches(file.name())).toList();
        if (matching.isEmpty()) {
            throw files.lacking(wanted);
        }
        // Outside a class's download, the files may still have Canvas's prefixes.
        List<UploadedName> names = matching.stream().anyMatch(file -> file.upload() > 0)
                ? matching.stream().map(Entry::uploadedName).toList()
                : UploadedName.ofOneStudent(matching.stream().map(Entry::name).toList());
        SortedMap<UploadedName, Work<Source>> found =
                new TreeMap<>(UploadedName.BY_ORIGINAL.thenComparingLong(UploadedName::upload));
        for (int index = 0; index < matching.size(); index++) {
            Entry file = matching.get(index);
            found.put(names.get(index), () -> source(file));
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
     * or else the one that holds them all. Tests that provide the same files share one copy, and so their builds.
     */
    public BuildFolder folderFor(FileSelector wanted, List<ProvidedFile> provided) throws CommandException {
        Optional<FileSelector.Named> anchor =
                wanted instanceof FileSelector.AnyOf any ? firstPresent(any) : Optional.of((FileSelector.Named) wanted);
        if (anchor.isEmpty()) {
            return new BuildFolder(
                    workspace(provided), workspace(provided).resolve(wrapper()), Map.of(), provided, namesWanted());
        }
        Entry file = find(anchor.get());
        String folder = file.name();
        for (int parts = anchor.get().name().split("/", -1).length; parts > 0; parts--) {
            folder = FileNames.folderOf(folder.substring(0, Math.max(folder.length() - 1, 0)));
        }
        Workspace workspace = workspace(provided);
        return new BuildFolder(
                workspace,
                workspace.resolve(folder),
                Map.of(anchor.get().name(), workspace.resolve(file.name())),
                provided,
                namesWanted());
    }

    /** A name that is in the outermost folder comes before one that is further in. */
    private Optional<FileSelector.Named> firstPresent(FileSelector.AnyOf any) throws CommandException {
        String wrapper = wrapper();
        List<FileSelector.Named> present = any.names().stream()
                .filter(name -> files.files().anyMatch(file -> isFor(name, file)))
                .toList();
        if (present.isEmpty() && files.lacking(any).isComputersFault()) {
            throw files.lacking(any);
        }
        return present.stream()
                .filter(name -> files.files().anyMatch(file -> file.name().equalsIgnoreCase(wrapper + name.name())))
                .findFirst()
                .or(() -> present.stream().findFirst());
    }

    SubmittedFiles files() {
        return files;
    }

    /** The folder that holds all the files. */
    String wrapper() {
        return FileNames.commonFolder(files.files().map(Entry::name).toList());
    }

    private Workspace workspace(List<ProvidedFile> provided) throws CommandException {
        return once(List.of(Workspace.class, provided), Workspace.class, () -> {
            Workspace made = new Workspace();
            workspaces.add(made);
            made.write(files.filesAndFolders());
            return made;
        });
    }

    /** Of the files that match best, the one that lies in the fewest folders. */
    private Entry find(FileSelector wanted) throws CommandException {
        List<Entry> found = SubmittedFiles.lastUploads(
                files.files().filter(file -> isFor(wanted, file)).toList());
        if (found.isEmpty()) {
            return loneFile(wanted).orElseThrow(() -> files.lacking(wanted));
        }
        Comparator<Entry> bestFirst = Comparator.<Entry>comparingInt(file -> wanted.distance(file.name()))
                .thenComparing(file -> !hasVeryName(wanted, file))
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

    /** {@code part-1.as} is no second upload of {@code part.as} if another test asks for {@code part-1.as}. */
    private boolean isFor(FileSelector wanted, Entry file) {
        int distance = wanted.distance(file.name());
        return distance != FileSelector.NO_MATCH
                && namesWanted().stream().noneMatch(other -> other.distance(file.name()) < distance);
    }

    List<FileSelector.Named> namesWanted() {
        return allWanted.stream().flatMap(one -> one.names().stream()).toList();
    }

    private static boolean hasVeryName(FileSelector wanted, Entry file) {
        return wanted instanceof FileSelector.Named named && ("/" + file.name()).endsWith("/" + named.name());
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
        workspaces.forEach(Workspace::close);
        files.close();
    }
}
