package workbench.tools.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static workbench.tools.grade.ReportText.harmless;
import static workbench.tools.grade.ReportText.plain;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import workbench.frontend.files.SourceFiles;
import workbench.tools.CommandException;
import workbench.tools.OutputFile;
import workbench.tools.submission.Handin;
import workbench.tools.submission.StudentFileNames;

/**
 * A text file for each student, with their own marks and nothing of the hidden tests. Its last line is a checksum of the
 * rest, by which a later run tells a file that it may replace from one that an assistant has added to.
 */
public record Feedback(Assignment assignment, List<Grade> grades) {
    private static final String FOOTER = "Report ";

    /** Returns what could not be written, and why. One such file does not keep the others from being written. */
    public List<String> write(String folder) {
        List<String> names =
                StudentFileNames.of(grades.stream().map(Grade::student).toList(), Feedback::fileName);
        List<String> troubles = new ArrayList<>();
        for (int index = 0; index < grades.size(); index++) {
            try {
                write(new File(folder, names.get(index)), text(grades.get(index)));
            } catch (CommandException problem) {
                troubles.add(String.valueOf(problem.getMessage()));
            }
        }
        return troubles;
    }

    /** When files are uploaded again, Canvas takes the first two parts that are all digits for the user and the attachment. */
    private static String fileName(String name, Handin.Student student) {
        if (student.canvasId().isEmpty()) {
            return name + "_feedback.txt";
        }
        String word = name.replaceAll("_(?=\\d)", "");
        return (word.matches("\\d+(_.*)?") ? "student" + word : word) + "_" + student.id()
                + (student.upload() > 0 ? "_" + student.upload() : "") + "_feedback.txt";
    }

    private static void write(File file, String text) throws CommandException {
        String old = file.isFile() ? read(file) : "";
        String oldText = old.substring(0, Math.max(old.lastIndexOf(FOOTER), 0));
        if (old.isEmpty() || old.equals(oldText + footer(oldText) + "\n")) {
            OutputFile.write(file.getPath(), (text + footer(text) + "\n").getBytes(UTF_8));
        } else if (!old.contains(footer(text))) {
            throw CommandException.failure(
                    "`" + file
                            + "` has been edited, so it is kept, but it may not have this run's marks; delete it to get a new one");
        }
    }

    private static String read(File file) throws CommandException {
        try {
            return new String(Files.readAllBytes(file.toPath()), UTF_8);
        } catch (IOException e) {
            throw CommandException.failure("cannot read `" + file + "`: " + SourceFiles.cause(e));
        }
    }

    private static String footer(String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(UTF_8));
        return FOOTER + String.format(Locale.ROOT, "%08x", checksum.getValue());
    }

    private String text(Grade grade) {
        StringBuilder text = new StringBuilder(
                harmless(assignment.name() + ": " + grade.student().name()) + "\n\n");
        if (grade.score().isEmpty()) {
            // The cause is for the staff, and may name their files or other students'.
            return text + "This submission is " + Grade.NOT_GRADED + " yet. Please ask the course staff.\n\n";
        }
        text.append("Total: " + plain(grade.score().get()) + " / " + plain(assignment.points()) + "\n");
        if (grade.latePenalty().signum() > 0) {
            text.append("The work was late, which has cost " + plain(grade.latePenalty()) + ".\n");
        }
        List<Grade.Result> shown = grade.results().stream()
                .filter(result -> !result.test().isHidden())
                .toList();
        if (shown.size() < grade.results().size()) {
            text.append("The total includes tests that are not shown.\n");
        }
        text.append('\n');
        Task.Mark previous = Task.Mark.FULL;
        for (Grade.Result result : shown) {
            text.append(
                    harmless(result.test().name()) + ": " + plain(result.score().orElseThrow()) + " / "
                            + plain(result.test().points()) + "\n");
            if (!result.passed()) {
                text.append((result.mark().equals(previous)
                                ? "as above"
                                : harmless(result.mark().message()))
                        .indent(4));
            }
            previous = result.mark();
        }
        return text + "\n";
    }
}
