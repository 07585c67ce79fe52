package workbench.tools.submission;

import java.util.ArrayList;
import java.util.List;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;

/** Notices a folder or an archive that may be a whole class's, so that one student's file is never taken for everyone's. */
final class SeveralStudents {
    private SeveralStudents() {}

    /** Refuses if two things at the top each hold what a test wants. A suite may be in two folders, so it counts only alone. */
    static void refuse(List<Entry> entries, List<FileSelector> wanted) throws CommandException {
        refuse(entries, wanted, SubmittedFiles.DEEPEST_ARCHIVE);
    }

    private static void refuse(List<Entry> entries, List<FileSelector> wanted, int archivesLeft)
            throws CommandException {
        List<Entry> files = entries.stream().filter(Entry::isFile).toList();
        int wrapper =
                FileNames.commonFolder(files.stream().map(Entry::name).toList()).length();
        List<Entry> inside = files.stream()
                .map(file -> file.named(file.name().substring(wrapper)))
                .toList();
        if (inside.size() == 1 && inside.get(0).isArchive() && archivesLeft > 0) {
            try (Contents contents = Contents.inArchive(inside.get(0))) {
                refuse(contents.entries(), wanted, archivesLeft - 1);
            }
            return;
        }
        List<String> paths = new ArrayList<>();
        for (Entry file : inside) {
            paths.add(file.name());
            for (Entry packed : file.isArchive() ? peek(file) : List.<Entry>of()) {
                paths.add(file.name() + "/" + packed.name());
            }
        }
        List<FileSelector> single = wanted.stream()
                .filter(one -> !(one instanceof FileSelector.Patterns))
                .toList();
        for (FileSelector one : single.isEmpty() ? wanted : single) {
            List<String> holders = holders(one, paths);
            if (holders.size() > 1) {
                throw CommandException.trouble(
                        "this may be a whole class's work, since both " + Wording.quote(holders.get(0))
                                + " and " + Wording.quote(holders.get(1))
                                + " could be graded; add `--layout class` for a row for each, or `--layout single` if it is one student's");
            }
        }
    }

    private static List<String> holders(FileSelector wanted, List<String> paths) {
        List<String> found = paths.stream().filter(wanted::matches).sorted().toList();
        List<String> atTop = found.stream().filter(path -> !path.contains("/")).toList();
        if (wanted instanceof FileSelector.InLanguage && !atTop.isEmpty()) {
            // Beside one program, other programs in folders are more likely its tests.
            return atTop.size() > 1 ? atTop : holders(new FileSelector.Named(atTop.get(0)), paths);
        }
        if (wanted instanceof FileSelector.AnyOf any) {
            return any.names().stream()
                    .filter(name -> found.stream().anyMatch(name::matches))
                    .findFirst()
                    .map(name -> holders(name, paths))
                    .orElse(List.of());
        }
        return found.stream()
                .filter(path -> path.contains("/"))
                .map(path -> path.substring(0, path.indexOf('/')))
                .distinct()
                .limit(2)
                .toList();
    }

    /** The names in an archive. One that cannot be read shows nothing here, and says why when its files are wanted. */
    private static List<Entry> peek(Entry archive) {
        try (Contents contents = Contents.inArchive(archive)) {
            return contents.entries().stream().filter(Entry::isFile).toList();
        } catch (CommandException unreadable) {
            return List.of();
        }
    }
}
