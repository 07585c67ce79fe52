package workbench.tools.grade;

import static workbench.tools.grade.ReportText.cell;
import static workbench.tools.grade.ReportText.plain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVPrinter;
import workbench.frontend.text.Wording;
import workbench.tools.submission.Handin;

/** The totals as a file for Canvas's gradebook to import. */
record Gradebook(Assignment assignment, List<Grade> grades) {
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = ReportText.csv(text)) {
            csv.printRecord("Student", "ID", "SIS User ID", "SIS Login ID", "Section", cell(assignment.name()));
            csv.printRecord("Points Possible", "", "", "", "", plain(assignment.points()));
            for (Grade grade : graded()) {
                // Another service's id could be the Canvas id of somebody else.
                csv.printRecord(
                        cell(grade.student().name()),
                        grade.student().canvasId().orElse(""),
                        "",
                        "",
                        "",
                        plain(grade.score().orElseThrow()));
            }
        }
        return text.toString();
    }

    /** Work that is not graded has no row, since an empty cell would erase a mark that was given by hand. */
    private List<Grade> graded() {
        return grades.stream().filter(grade -> grade.score().isPresent()).toList();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Handin.Student> students = graded().stream().map(Grade::student).toList();
        long unknown = students.stream()
                .filter(student -> student.canvasId().isEmpty())
                .count();
        if (unknown > 0) {
            warnings.add("Canvas's id is not known for " + Wording.count(unknown, "row")
                    + ", so the import will go by the name, or ask who is meant");
        }
        Set<String> seen = new HashSet<>();
        for (Handin.Student student : students) {
            if (student.canvasId().isPresent() && !seen.add(student.id())) {
                warnings.add("`" + student.name() + "` has more than one row; keep one of them before the import");
            }
        }
        return warnings;
    }
}
