package workbench.tools.grade;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import workbench.frontend.Fixtures;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;
import workbench.tools.submission.Roster;

/**
 * What the grader has made of some submissions.
 *
 * @param messages the assignment's diagnostics, then the warnings and the causes of what was not graded
 */
public record Grades(String report, String messages, boolean isComplete) {
    public static final String RIGHT = "\tlw\t0\t1\tn\n\thalt\nn\t.fill\t42\n";
    public static final String WRONG = RIGHT.replace("42", "41");
    public static final String ANSWER_TEST = "lang: lc3101\nfile: answer.as\ntests:\n  - expect: {reg1: 42}\n";

    public static Grades of(Path folder, String assignment, Object... submissions) {
        return of(Roster.Layout.AUTO, GradeReport.Format.CSV, folder, assignment, submissions);
    }

    /** A submission that is a list stands for its items. */
    public static Grades of(
            Roster.Layout layout, GradeReport.Format format, Path folder, String text, Object... submissions) {
        Diagnostics diagnostics = new Diagnostics(new Source("a.yml", text));
        Optional<Assignment> assignment = Assignment.read(diagnostics, folder, new Toolchain(Fixtures.LANGUAGES));
        String problems = new DiagnosticPrinter(false).print(diagnostics);
        if (assignment.isEmpty()) {
            return new Grades("", problems, false);
        }
        try (Roster roster = new Roster(Fixtures.words(submissions), layout, true)) {
            GradeReport report =
                    new GradeReport(assignment.get(), new Grader(assignment.get()).grade(roster.handins(), done -> {}));
            return new Grades(
                    report.in(format),
                    problems + String.join("\n", roster.warnings()) + String.join("\n", report.troubles()),
                    report.troubles().isEmpty());
        } catch (CommandException e) {
            return new Grades("", e.getMessage(), false);
        }
    }

    /** Each row as its name and its score. */
    public List<String> rows() {
        return records().map(row -> row.get(0) + ": " + row.get(1)).toList();
    }

    public List<String> scores() {
        return records().map(row -> row.get(1)).toList();
    }

    private Stream<CSVRecord> records() {
        try {
            return CSVFormat.DEFAULT.parse(new StringReader(report)).getRecords().stream()
                    .skip(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
