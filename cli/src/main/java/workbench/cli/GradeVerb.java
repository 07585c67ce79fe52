package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.Overwriting;
import workbench.tools.grade.Assignment;
import workbench.tools.grade.GradeReport;
import workbench.tools.grade.Grader;
import workbench.tools.grade.GradescopeBundle;
import workbench.tools.submission.Roster;

/** {@code workbench grade}. */
final class GradeVerb implements Verb {
    private static final String BUNDLE = "--gradescope-bundle";

    @Override
    public void declare(Options options) {
        options.operand("ASSIGNMENT", "1", "The assignment, in YAML.")
                .operand(
                        "SUBMISSION",
                        "0..*",
                        "Files, folders, or .zip, .tar or .tar.gz archives: one for each student, or a class's download from"
                                + " Canvas, Moodle, Blackboard or Gradescope.")
                .value(
                        "--layout",
                        "LAYOUT",
                        "auto, the default; single if each SUBMISSION is one student's; class if each entry in it is.")
                .value("--format", "FORMAT", "table, the default, or csv, json, junit or gradescope.")
                .value("-o --output", "FILE", "Where to write. By default it is standard output.")
                .value(BUNDLE, "OUT.zip", "Grade nothing, and write an autograder to upload to Gradescope.");
    }

    @Override
    public int execute(Arguments arguments, Terminal terminal) throws CommandException, UnreadableSourceException {
        GradeReport.Format format =
                arguments.choice("--format", GradeReport.Format.values()).orElse(GradeReport.Format.TABLE);
        Roster.Layout layout =
                arguments.choice("--layout", Roster.Layout.values()).orElse(Roster.Layout.AUTO);
        String file = arguments.operand(0, "");
        List<String> submissions = arguments.operands(1);
        if (arguments.has(BUNDLE) && (!submissions.isEmpty() || arguments.has("--output"))) {
            throw CommandException.misuse(BUNDLE + " grades nothing, so it takes no submission and no -o");
        }
        if (!arguments.has(BUNDLE) && submissions.isEmpty()) {
            throw CommandException.misuse("name at least one SUBMISSION; see `workbench grade --help`");
        }
        String output =
                arguments.text(BUNDLE).or(() -> arguments.text("--output")).orElse("-");
        Overwriting.requireApart(output, file);
        Diagnostics diagnostics = new Diagnostics(SourceReader.read(file));
        Optional<Assignment> assignment = Assignment.read(
                diagnostics,
                Objects.requireNonNullElse(Path.of(file).getParent(), Path.of(".")),
                arguments.languages());
        terminal.show(diagnostics);
        if (assignment.isEmpty()) {
            return Main.FAILED;
        }
        for (String input : assignment.get().files()) {
            Overwriting.requireApart(output, input);
        }
        if (arguments.has(BUNDLE)) {
            arguments.overwriting().requireNoSourceOrArchive(output, GradescopeBundle.RUNNER);
            terminal.deliver(output, GradescopeBundle.of(assignment.get(), Path.of(file)));
            return 0;
        }
        requireNoWorkIsReplaced(output, submissions, arguments.overwriting());
        GradeReport report = grade(assignment.get(), submissions, layout, format, terminal);
        deliver(report.in(format).getBytes(UTF_8), output, terminal);
        report.troubles().forEach(terminal::complain);
        return report.troubles().isEmpty() ? 0 : Main.FAILED;
    }

    /** Any file inside a submission is the student's, whatever it holds, but for a report of an earlier run. */
    private static void requireNoWorkIsReplaced(String output, List<String> submissions, Overwriting overwriting)
            throws CommandException {
        Predicate<Source> isReport = old -> GradeReport.isOne(old.text());
        for (String submission : new File(output).isFile() ? submissions : List.<String>of()) {
            Overwriting.requireApart(output, submission);
            if (Overwriting.isInside(output, submission)) {
                Overwriting.requireReplaceable(output, isReport);
            }
        }
        overwriting.requireNoSource(output, isReport);
    }

    private static GradeReport grade(
            Assignment assignment,
            List<String> submissions,
            Roster.Layout layout,
            GradeReport.Format format,
            Terminal terminal)
            throws CommandException {
        boolean isForOne = format == GradeReport.Format.GRADESCOPE;
        try (Roster roster = new Roster(submissions, layout, !isForOne)) {
            int count = roster.handins().size();
            if (isForOne && count > 1) {
                throw CommandException.misuse("Gradescope's results are for one submission, and there are " + count);
            }
            roster.warnings().forEach(warning -> terminal.tell("warning: " + Wording.harmless(warning) + "\n"));
            try (Progress progress = new Progress(terminal)) {
                return new GradeReport(
                        assignment,
                        new Grader(assignment)
                                .grade(roster.handins(), done -> progress.show("graded " + done + " of " + count)));
            }
        }
    }

    private static void deliver(byte[] report, String output, Terminal terminal) throws CommandException {
        try {
            terminal.deliver(output, report);
        } catch (CommandException unwritable) {
            // Grading may have taken minutes, so its result is not lost.
            terminal.out.write(report);
            throw unwritable;
        }
    }
}
