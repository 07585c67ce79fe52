package workbench.tools.submission;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import workbench.frontend.text.UnreadableSourceException;
import workbench.tools.CommandException;
import workbench.tools.Overwriting;

/** Turns the paths that a grader names into rows, one for each student. It keeps a class's archive open until it is closed. */
public final class Roster implements AutoCloseable {
    /** What each path holds. */
    public enum Layout {
        /** A class, if its names are those of a known service, and otherwise one student's work. */
        AUTO,
        SINGLE,
        /** A class. If no service is known, each folder, archive or file in it is a student's. */
        CLASS
    }

    /** A download may have been wrapped in folders and archives, this many at most. */
    private static final int MOST_WRAPPERS = 5;

    private final List<String> paths;
    private final Layout layout;
    private final Handin.Shape unrecognised;
    private final List<Contents> open = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Handin> handins = new ArrayList<>();

    /** With {@code doubts}, a path that may or may not hold several students is not graded. */
    public Roster(List<String> paths, Layout layout, boolean doubts) {
        this.paths = paths;
        this.layout = layout;
        this.unrecognised = doubts && layout == Layout.AUTO ? Handin.Shape.UNKNOWN : Handin.Shape.FOLDER;
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (int index = 0; index < paths.size(); index++) {
            String key = folderOfDownload(paths.get(index))
                    .map(folder -> "in " + folder)
                    .orElse("path " + index);
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(paths.get(index));
        }
        groups.values().forEach(this::add);
    }

    public List<Handin> handins() {
        return handins;
    }

    /** Whether a file in a folder would be taken for part of a submission, or of the download that one is part of. */
    public boolean covers(String folder) throws CommandException {
        Path absolute = path(folder).toAbsolutePath().normalize();
        return paths.stream()
                .anyMatch(name -> Overwriting.isInside(folder, name)
                        || folderOfDownload(name).equals(Optional.of(absolute)));
    }

    /** What was passed over, or chosen among several. */
    public List<String> warnings() {
        return warnings;
    }

    /** A shell's {@code *} names the parts of an unpacked download one by one. This gives the folder that they share. */
    private Optional<Path> folderOfDownload(String name) {
        File file = new File(name);
        boolean isPart = Upload.isOne(file.getName())
                || ((GradescopeExport.isSubmissionFolder(file.getName())
                                || file.getName().equals(GradescopeExport.METADATA))
                        && new File(file.getAbsoluteFile().getParentFile(), GradescopeExport.METADATA).isFile());
        return layout != Layout.SINGLE && isPart && file.exists()
                ? Optional.ofNullable(
                        file.getAbsoluteFile().toPath().normalize().getParent())
                : Optional.empty();
    }

    private void add(List<String> group) {
        List<Handin> parts = folderOfDownload(group.get(0))
                .map(folder -> fromParts(folder, group))
                .orElse(List.of());
        if (!parts.isEmpty()) {
            handins.addAll(withDistinctNames(parts));
            return;
        }
        for (String name : group) {
            List<Handin> students = layout == Layout.SINGLE ? List.of() : fromDownload(name);
            handins.addAll(students.isEmpty() ? List.of(single(name)) : withDistinctNames(students));
        }
    }

    private Handin single(String name) {
        boolean isOneFile = !new File(name).isDirectory() && !FileNames.isArchive(name);
        return new Handin(
                Handin.Student.named(name),
                isOneFile ? Handin.Shape.UPLOADS : unrecognised,
                () -> Contents.at(path(name)));
    }

    private static Path path(String name) throws CommandException {
        try {
            if (name.isEmpty()) {
                throw CommandException.trouble("the name of a submission is empty");
            }
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw CommandException.trouble("cannot read `" + name + "`: " + UnreadableSourceException.BAD_NAME);
        }
    }

    private List<Handin> fromParts(Path folder, List<String> parts) {
        try {
            List<Entry> entries = new ArrayList<>();
            for (String part : parts) {
                Entry top = Contents.onDisk(path(part));
                entries.add(top);
                for (Entry inner : top.isFile()
                        ? List.<Entry>of()
                        : Contents.inFolder(path(part)).entries()) {
                    entries.add(inner.named(top.name() + "/" + inner.name()));
                }
            }
            if (entries.stream().anyMatch(entry -> GradescopeExport.isSubmissionFolder(entry.top()))) {
                entries.add(Contents.onDisk(folder.resolve(GradescopeExport.METADATA)));
            }
            return recognise(entries);
        } catch (CommandException unreadable) {
            // Each part then gets a row of its own, which says what is wrong with it.
            return List.of();
        }
    }

    private List<Handin> fromDownload(String name) {
        if (!new File(name).isDirectory() && !FileNames.isArchive(name)) {
            return List.of();
        }
        int openBefore = open.size();
        List<Handin> students = List.of();
        try {
            List<Entry> entries = keep(Contents.at(path(name)));
            students = withinWrappers(entries);
            if (students.isEmpty() && layout == Layout.CLASS) {
                students = eachEntry(FileNames.isArchive(name) && isWrapped(entries) ? belowTop(entries) : entries);
            }
        } catch (CommandException unreadable) {
            // A single submission says this in its own row, and may well be to blame. A class is not.
            if (layout == Layout.CLASS) {
                students = List.of(
                        Handin.notGradable(Handin.Student.named(name), String.valueOf(unreadable.getMessage())));
            }
        }
        while (students.isEmpty() && open.size() > openBefore) {
            open.remove(open.size() - 1).close();
        }
        return students;
    }

    private List<Handin> withinWrappers(List<Entry> outermost) throws CommandException {
        List<Entry> entries = outermost;
        for (int depth = 0; depth < MOST_WRAPPERS; depth++) {
            List<Handin> students = recognise(entries);
            if (!students.isEmpty()) {
                return students;
            } else if (entries.size() == 1 && entries.get(0).isArchive()) {
                entries = keep(Contents.inArchive(entries.get(0)));
            } else if (isWrapped(entries)) {
                entries = belowTop(entries);
            } else {
                break;
            }
        }
        return List.of();
    }

    private List<Handin> recognise(List<Entry> entries) {
        List<Handin> students = GradescopeExport.read(entries, warnings::add);
        return students.isEmpty() ? ServiceDownload.read(entries, warnings::add) : students;
    }

    private static List<Handin> eachEntry(List<Entry> entries) {
        List<Handin> students = new ArrayList<>();
        entries.stream()
                .filter(entry -> !entry.top().startsWith("."))
                .collect(Collectors.groupingBy(Entry::top, TreeMap::new, Collectors.toList()))
                .forEach((top, files) -> {
                    boolean isFile =
                            files.get(0).isFile() && files.get(0).belowTop().isEmpty();
                    students.add(Handin.inDownload(
                            new Handin.Student(FileNames.withoutArchiveExtension(top), Service.NONE, top),
                            isFile ? Handin.Shape.UPLOADS : Handin.Shape.FOLDER,
                            isFile ? files : belowTop(files)));
                });
        return students;
    }

    private static List<Handin> withDistinctNames(List<Handin> students) {
        Map<String, Long> counts = students.stream()
                .collect(Collectors.groupingBy(one -> one.student().name(), Collectors.counting()));
        return students.stream()
                .map(one -> counts.getOrDefault(one.student().name(), 1L) > 1 ? one.withIdInName() : one)
                .toList();
    }

    private static boolean isWrapped(List<Entry> entries) {
        return entries.stream().map(Entry::top).distinct().limit(2).count() == 1
                && !belowTop(entries).isEmpty()
                && !FileNames.leadsOut(entries.get(0).name());
    }

    /** The entries of one folder, named from within it. */
    static List<Entry> belowTop(List<Entry> entries) {
        return entries.stream()
                .filter(entry -> !entry.belowTop().isEmpty())
                .map(entry -> entry.named(entry.belowTop()))
                .toList();
    }

    static String belongsToNobody(String name) {
        return "`" + name + "` in the class's download has no student's name, and is not graded";
    }

    private List<Entry> keep(Contents contents) {
        open.add(contents);
        return contents.entries();
    }

    @Override
    public void close() {
        open.forEach(Contents::close);
    }
}
