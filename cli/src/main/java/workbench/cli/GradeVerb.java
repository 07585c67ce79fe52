package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSource;
import workbench.tools.OutputFile;
import workbench.tools.Refusal;
import workbench.tools.grade.Assignment;
import workbench.tools.grade.Grade;
import workbench.tools.grade.GradeReport;
import workbench.tools.grade.Grader;

/** {@code workbench grade}. */
final class GradeVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.operand("ASSIGNMENT", "1", "The assignment, in YAML.")
                .operand(
                        "SUBMISSION",
                        "1..*",
                        "Files, folders, or .zip, .tar or .tar.gz archives: one for each student.")
                .value("--format", "FORMAT", "table, the default, or csv, json, junit or gradescope.")
                .value("-o --output", "FILE", "Where to write. By default it is standard output.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws Refusal, UnreadableSource {
        GradeReport.Format format =
                arguments.choice("--format", GradeReport.Format.values()).orElse(GradeReport.Format.TABLE);
        String file = arguments.operand(0, "");
        List<String> submissions = arguments.operands(1);
        if (format == GradeReport.Format.GRADESCOPE && submissions.size() > 1) {
            throw Refusal.misuse("Gradescope's results are for one submission, and there are " + submissions.size());
        }
        String output = arguments.text("--output").orElse("-");
        OutputFile.requireApart(output, file);
        for (String submission : arguments.has("--output") ? submissions : List.<String>of()) {
            OutputFile.requireApart(output, submission);
        }
        Diagnostics diagnostics = new Diagnostics(SourceReader.read(file));
        Optional<Assignment> assignment = Assignment.read(
                diagnostics, Objects.requireNonNullElse(Path.of(file).getParent(), Path.of(".")));
        terminal.show(diagnostics);
        if (assignment.isEmpty()) {
            return Main.FAILED;
        }
        List<Grade> grades;
        try (Progress progress = new Progress(terminal)) {
            grades = new Grader(assignment.get())
                    .grade(submissions, done -> progress.show("graded " + done + " of " + submissions.size()));
        }
        byte[] report = new GradeReport(assignment.get(), grades).in(format).getBytes(UTF_8);
        try {
            terminal.deliver(output, report);
        } catch (Refusal unwritable) {
            // Grading may have taken minutes, so its result is not lost.
            terminal.out.write(report);
            throw unwritable;
        }
        return 0;
    }
}
