package workbench.tools.submission;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;

/** One student's files by their paths, within the limits, with their archives opened where a test needs that. */
final class SubmittedFiles implements AutoCloseable {
    /** An archive in an archive in an upload. */
    static final int DEEPEST_ARCHIVE = 3;

    private final SortedMap<String, Entry> entries = new TreeMap<>();
    private final List<Contents> open = new ArrayList<>();
    private final List<Entry> earlierArchives = new ArrayList<>();
    private long bytes;
    private int count;
    private boolean hasOpenedArchive;

    /** Why an archive could not be opened. It matters only to a test that lacks its file. */
    private @Nullable CommandException obstacle;

    SubmittedFiles(Contents contents, List<FileSelector> wanted) throws CommandException {
        open.add(contents);
        admit(contents.entries());
        contents.entries().forEach(entry -> entries.put(entry.name(), entry));
        for (int depth = 0; depth < DEEPEST_ARCHIVE && hasArchives() && lacksAny(wanted); depth++) {
            openArchives();
        }
        earlierArchives.sort(Comparator.comparingLong(Entry::upload).reversed());
        for (Entry archive : earlierArchives) {
            if (obstacle == null && lacksAny(wanted)) {
                takeWhatIsLacking(archive, wanted);
            }
        }
    }

    private void admit(List<Entry> more) throws CommandException {
        for (Entry entry : more) {
            if (entry.name().endsWith(Contents.UNLISTED)) {
                entry.content().read();
            }
            if (FileNames.leadsOut(entry.name())) {
                throw CommandException.failure(
                        "cannot read the submission: the path " + Wording.quote(entry.name()) + " leads out of it");
            }
            bytes += Math.min(Math.max(entry.size(), 0), Contents.MOST_BYTES + 1L);
            if (bytes > Contents.MOST_BYTES) {
                throw Contents.tooLarge();
            }
            count += entry.isFile() ? 1 : 0;
        }
        if (count > Contents.MOST_FILES || entries.size() + more.size() > 2 * Contents.MOST_FILES) {
            throw CommandException.failure(
                    "cannot read the submission: it has more than " + Contents.MOST_FILES + " files");
        }
    }

    private boolean hasArchives() {
        return obstacle == null && entries.values().stream().anyMatch(Entry::isArchive);
    }

    private boolean lacksAny(List<FileSelector> wanted) {
        return !wanted.stream().allMatch(this::has);
    }

    private boolean has(FileSelector wanted) {
        return files().anyMatch(file -> wanted.matches(file.name()));
    }

    /** A lone archive is unpacked where it lies, as the student would. Several each get a folder. No file is replaced. */
    private void openArchives() {
        List<Entry> all = entries.values().stream().filter(Entry::isArchive).toList();
        List<Entry> archives = lastUploads(all);
        for (Entry archive : archives) {
            try {
                Contents contents = Contents.inArchive(archive);
                open.add(contents);
                bytes -= archive.size();
                admit(contents.entries());
                String folder = archives.size() == 1
                        ? FileNames.folderOf(archive.name())
                        : FileNames.withoutArchiveExtension(archive.name()) + "/";
                entries.remove(archive.name());
                contents.entries()
                        .forEach(entry ->
                                entries.putIfAbsent(folder + entry.name(), entry.named(folder + entry.name())));
                hasOpenedArchive = true;
            } catch (CommandException problem) {
                obstacle = problem;
            }
        }
        all.stream().filter(archive -> !archives.contains(archive)).forEach(earlierArchives::add);
        earlierArchives.forEach(earlier -> entries.remove(earlier.name()));
    }

    /** {@code part-1.zip} looks like an earlier upload of {@code part-2.zip}. It is none if it has a file that the other lacks. */
    private void takeWhatIsLacking(Entry archive, List<FileSelector> wanted) {
        Map<Boolean, List<FileSelector>> isFound = wanted.stream().collect(Collectors.partitioningBy(this::has));
        try {
            Contents contents = Contents.inArchive(archive);
            open.add(contents);
            List<Entry> more = contents.entries().stream()
                    .filter(entry -> !matchesAny(isFound.getOrDefault(true, List.of()), entry))
                    .toList();
            if (more.stream().anyMatch(entry -> matchesAny(isFound.getOrDefault(false, List.of()), entry))) {
                admit(more);
                String folder = FileNames.withoutArchiveExtension(archive.name()) + "/";
                more.forEach(entry -> entries.putIfAbsent(folder + entry.name(), entry.named(folder + entry.name())));
            }
        } catch (CommandException problem) {
            obstacle = problem;
        }
    }

    private static boolean matchesAny(List<FileSelector> wanted, Entry entry) {
        return entry.isFile() && wanted.stream().anyMatch(one -> one.matches(entry.name()));
    }

    /** Leaves out each upload of a file that was uploaded again later. */
    static List<Entry> lastUploads(List<Entry> files) {
        Map<String, Long> last = new HashMap<>();
        List<Entry> uploads = files.stream().filter(file -> file.upload() > 0).toList();
        uploads.forEach(file -> last.merge(originalOf(file), file.upload(), Math::max));
        return files.stream()
                .filter(file -> file.upload() == 0 || file.upload() == last.getOrDefault(originalOf(file), 0L))
                .toList();
    }

    private static String originalOf(Entry file) {
        return FileNames.folded(file.uploadedName().original());
    }

    Collection<Entry> filesAndFolders() {
        return entries.values();
    }

    Stream<Entry> files() {
        return entries.values().stream().filter(Entry::isFile);
    }

    boolean hasOpenedArchive() {
        return hasOpenedArchive;
    }

    /** Why an archive that may hold more files is still closed. */
    Optional<CommandException> whyNotAllOpened() {
        return Optional.ofNullable(obstacle)
                .or(() -> files().filter(file -> FileNames.isUnknownArchive(file.name()))
                        .findFirst()
                        .map(packed -> CommandException.trouble(
                                "the workbench cannot open " + Wording.quote(packed.name()) + "; unpack it by hand")));
    }

    /** Why a test does not find what it wants. */
    CommandException lacking(FileSelector wanted) {
        String some = files().limit(8).map(file -> Wording.quote(file.name())).collect(Collectors.joining(", "));
        return whyNotAllOpened()
                .orElseGet(() -> CommandException.failure("the submission has no " + wanted.description() + "; it "
                        + (some.isEmpty() ? "is empty" : "has " + some)));
    }

    @Override
    public void close() {
        open.forEach(Contents::close);
    }
}
