package workbench.tools.submission;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.tools.CommandException;
import workbench.tools.OutputFile;

/** A class's work as similarity checkers take it: a folder for each student, with archives opened and files under their own names. */
public final class UnpackedClass {
    /** No submission has this, so looking for it opens every archive. */
    private static final FileSelector NOTHING = new FileSelector.AnyOf(List.of());

    private UnpackedClass() {}

    /** Returns what could not be unpacked, and why. The folder must be new or empty, so that nothing is lost or mixed in. */
    public static List<String> write(String folder, List<Handin> handins, List<FileSelector> wanted)
            throws CommandException {
        String[] present = new File(folder).list();
        if (present != null && present.length > 0) {
            throw CommandException.misuse("`" + folder + "` is not empty; choose another folder, or delete it first");
        }
        OutputFile.makeFolder(folder);
        List<String> names =
                StudentFileNames.of(handins.stream().map(Handin::student).toList(), (name, student) -> name);
        List<FileSelector> everything =
                Stream.concat(wanted.stream(), Stream.of(NOTHING)).toList();
        List<String> troubles = new ArrayList<>();
        for (int index = 0; index < handins.size(); index++) {
            try (Submission submission = handins.get(index).open(everything)) {
                write(new File(folder, names.get(index)), submission);
            } catch (CommandException problem) {
                troubles.add(
                        "`" + handins.get(index).student().name() + "` is not fully unpacked: " + problem.getMessage());
            }
        }
        return troubles;
    }

    private static void write(File home, Submission submission) throws CommandException {
        List<Entry> files = submission.files().files().toList();
        int wrapper = submission.wrapper().length();
        List<FileSelector.Named> wanted = submission.namesWanted();
        Map<String, Long> uses = files.stream()
                .collect(Collectors.groupingBy(file -> FileNames.folded(ownName(file, wanted)), Collectors.counting()));
        for (Entry file : files) {
            String name = ownName(file, wanted);
            File copy = new File(
                    home, (uses.getOrDefault(FileNames.folded(name), 0L) == 1 ? name : file.name()).substring(wrapper));
            OutputFile.makeFolder(String.valueOf(copy.getParent()));
            OutputFile.write(copy.getPath(), file.content().read());
        }
        Optional<CommandException> unopened = submission.files().whyNotAllOpened();
        if (unopened.isPresent()) {
            throw unopened.get();
        }
    }

    /** A name that a test asks for, or else the one from before Canvas added to it. */
    private static String ownName(Entry file, List<FileSelector.Named> wanted) {
        return file.uploadedName().candidates().stream()
                .filter(name -> wanted.stream().anyMatch(one -> one.matchesFolded(FileNames.folded(name))))
                .findFirst()
                .orElse(file.upload() > 0 ? file.uploadedName().original() : file.name());
    }
}
