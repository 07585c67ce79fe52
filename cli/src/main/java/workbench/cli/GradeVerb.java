package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.UnreadableSourceException;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.OutputFile;
import workbench.tools.Overwriting;
import workbench.tools.grade.Assignment;
import workbench.tools.grade.Feedback;
import workbench.tools.grade.Grade;
import workbench.tools.grade.GradeReport;
import workbench.tools.grade.Grader;
import workbench.tools.grade.GradescopeBundle;
import workbench.tools.submission.Roster;
import workbench.tools.submission.UnpackedClass;

/** {@code workbench grade}. */
final class GradeVerb implements Verb {
    private static final String BUNDLE = "--gradescope-bundle";
    private static final String FEEDBACK = "--feedback";
    private static final String UNPACK = "--unpack";

    /** Where the grades go. */
    private record Destination(GradeReport.Format format, String output, Optional<String> feedback) {}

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
                .value(
                        "--format",
                        "FORMAT",
                        "table, the default, or csv, json, junit, gradescope, or gradebook for Canvas.")
                .value("-o --output", "FILE", "Where to write. By default it is standard output.")
                .value(FEEDBACK, "DIR", "Also write a file for each student there, with nothing of the hidden tests.")
                .value(UNPACK, "DIR", "Grade nothing, and write a folder for each student there, for JPlag or MOSS.")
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
        requireOneJob(arguments);
        String output =
                arguments.text(BUNDLE).or(() -> arguments.text("--output")).orElse("-");
        Overwriting.requireApart(output, file);
        Diagnostics diagnostics = new Diagnostics(SourceFiles.read(file));
        Optional<Assignment> assignment = Assignment.read(
                diagnostics,
                Objects.requireNonNullElse(Path.of(file).getParent(), Path.of(".")),
                arguments.toolchain());
        terminal.show(diagnostics);
        if (assignment.isEmpty()) {
            return Main.FAILED;
        }
        for (String input : assignment.get().files()) {
            Overwriting.requireApart(output, input);
        }
        if (arguments.has(BUNDLE)) {
            arguments.overwriting().requireNoSourceOrArchive(output, GradescopeBundle.RUNNER);
            warn(GradescopeBundle.warnings(assignment.get()), terminal);
            terminal.deliver(output, GradescopeBundle.of(assignment.get(), Path.of(file)));
            return 0;
        }
        requireNoWorkIsReplaced(output, submissions, arguments.overwriting());
        try (Roster roster = new Roster(submissions, layout, format != GradeReport.Format.GRADESCOPE)) {
            Optional<String> folder = arguments.text(UNPACK).or(() -> arguments.text(FEEDBACK));
            if (folder.isPresent()) {
                requireOutside(folder.get(), roster);
            }
            List<String> troubles = arguments.has(UNPACK)
                    ? unpack(assignment.get(), roster, folder.orElseThrow(), terminal)
                    : grade(assignment.get(), roster, new Destination(format, output, folder), terminal);
            troubles.forEach(terminal::complain);
            return troubles.isEmpty() ? 0 : Main.FAILED;
        }
    }

    private static void requireOneJob(Arguments arguments) throws CommandException {
        boolean hasSubmissions = !arguments.operands(1).isEmpty();
        if (arguments.has(BUNDLE) && (hasSubmissions || arguments.has("--output"))) {
            throw CommandException.misuse(BUNDLE + " grades nothing, so it takes no submission and no -o");
        } else if (arguments.has(BUNDLE) && (arguments.has(FEEDBACK) || arguments.has(UNPACK))) {
            throw CommandException.misuse(
                    BUNDLE + " reads no submission, so it takes no " + FEEDBACK + " or " + UNPACK);
        } else if (arguments.has(UNPACK)
                && Stream.of("--format", "--output", FEEDBACK).anyMatch(arguments::has)) {
            throw CommandException.misuse(UNPACK + " grades nothing, so it takes no --format, -o or " + FEEDBACK);
        } else if (!arguments.has(BUNDLE) && !hasSubmissions) {
            throw CommandException.misuse("name at least one SUBMISSION; see `workbench grade --help`");
        }
    }

    /** The next run would grade what is written there as a student's work. */
    private static void requireOutside(String folder, Roster roster) throws CommandException {
        if (folder.isEmpty()) {
            throw CommandException.misuse("the name of the folder is empty");
        } else if (roster.covers(folder)) {
            throw CommandException.misuse("`" + folder + "` is among the submissions; choose a folder outside them");
        }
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

    /** Returns the troubles. */
    private static List<String> unpack(Assignment assignment, Roster roster, String folder, Terminal terminal)
            throws CommandException {
        warn(roster.warnings(), terminal);
        return UnpackedClass.write(folder, roster.handins(), assignment.wanted());
    }

    /** Returns the troubles. */
    private static List<String> grade(Assignment assignment, Roster roster, Destination destination, Terminal terminal)
            throws CommandException {
        int count = roster.handins().size();
        if (destination.format == GradeReport.Format.GRADESCOPE && count > 1) {
            throw CommandException.misuse("Gradescope's results are for one submission, and there are " + count);
        }
        if (destination.feedback.isPresent()) {
            OutputFile.makeFolder(destination.feedback.get());
        }
        warn(roster.warnings(), terminal);
        List<Grade> grades;
        try (Progress progress = new Progress(terminal)) {
            grades = new Grader(assignment)
                    .grade(roster.handins(), done -> progress.show("graded " + done + " of " + count));
        }
        GradeReport report = new GradeReport(assignment, grades);
        List<String> troubles = new ArrayList<>(report.troubles());
        destination.feedback.ifPresent(folder -> troubles.addAll(new Feedback(assignment, grades).write(folder)));
        deliver(report.in(destination.format).getBytes(UTF_8), destination.output, terminal);
        warn(report.warnings(destination.format), terminal);
        return troubles;
    }

    private static void warn(List<String> warnings, Terminal terminal) {
        warnings.forEach(warning -> terminal.tell("warning: " + Wording.harmless(warning) + "\n"));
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
