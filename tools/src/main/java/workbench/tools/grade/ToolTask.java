package workbench.tools.grade;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;
import workbench.tools.CommandException;
import workbench.tools.diff.Check;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;
import workbench.tools.diff.ToolCommand;
import workbench.tools.fuzz.Campaign;
import workbench.tools.fuzz.Finding;
import workbench.tools.submission.BuildFolder;
import workbench.tools.submission.FileReferences;
import workbench.tools.submission.FileSelector;
import workbench.tools.submission.ForgottenFiles;
import workbench.tools.submission.ProvidedFile;
import workbench.tools.submission.Submission;

/**
 * Builds a student's own tool, and checks it as {@code diff} does on the instructor's programs and on generated ones.
 *
 * @param isPartial whether the tool earns the share of the programs that it gets right, and not all or nothing
 */
record ToolTask(
        Student student,
        RegisteredLanguage language,
        List<Source> files,
        long seed,
        long programs,
        boolean isPartial,
        CourseFiles courseFiles)
        implements Task {
    private static final Duration BUILD_TIME = Duration.ofSeconds(60);
    private static final Duration SHRINKING_TIME = Duration.ofSeconds(3);
    private static final int MOST_LINES_SHOWN = 60;

    /** A student's tool. Its commands run as if in the folder that holds {@code file}, or else what they name. */
    record Student(
            Purpose kind,
            Optional<FileSelector.Named> file,
            Optional<String> build,
            String command,
            Duration timeout,
            Criteria criteria) {
        String commands() {
            return build.orElse("") + "\n" + command;
        }
    }

    /**
     * The instructor's part in a build.
     *
     * @param namedInProvided what a provided makefile or source asks of the student
     */
    record CourseFiles(List<ProvidedFile> provided, List<String> namedInProvided, ForgottenFiles forgotten) {}

    @Override
    public FileSelector wanted() {
        return student.file.isPresent() ? student.file.get() : namedInCommands();
    }

    /** A makefile comes first, and a source before a name without an extension, which may be an old program's. */
    private FileSelector namedInCommands() {
        return new FileSelector.AnyOf(Stream.concat(
                        FileReferences.words(student.commands().replaceAll("\\{\\w+}", " ")),
                        courseFiles.namedInProvided.stream())
                .map(word -> word.equals("make") ? "Makefile" : word)
                .distinct()
                .map(FileSelector.Named::new)
                .filter(FileSelector.Named::isPossible)
                .filter(name -> courseFiles.provided.stream().noneMatch(file -> file.standsFor(name)))
                .sorted(Comparator.comparing(
                        file -> !file.name().equals("Makefile") && !file.name().contains(".")))
                .toList());
    }

    /** Refuses what would fail every student alike, or pass them all. Returns a doubt for each file that goes beyond the course. */
    List<String> validate(Path folder) throws CommandException {
        Check check = check(folder, student.criteria);
        check.generatorFor(language);
        if (student.build.isPresent()) {
            ToolCommand.parseBuild(student.build.get(), folder);
        }
        List<String> doubts = new ArrayList<>();
        for (Source file : files) {
            Sample sample = new Sample(file, language, "");
            if (student.criteria.project().isPresent()) {
                student.criteria.project().get().requireUsableName(file.name());
            }
            if (!check.canJudge(sample)) {
                throw CommandException.failure("`" + file.name()
                        + "` is not a program that the course's tool must handle; `workbench diff` says why");
            }
            check.departure(sample)
                    .filter(what -> !student.criteria.beyondCourse())
                    .ifPresent(what -> doubts.add("a right tool may fail on `" + file.name() + "`: it " + what));
        }
        return doubts;
    }

    @Override
    public Mark mark(Submission submission) throws CommandException {
        BuildFolder folder = submission.folderFor(wanted(), courseFiles.provided);
        folder.supplySources(student.commands());
        if (student.build.isPresent()) {
            String build = student.build.get();
            Mark built = unlessForgotten(folder, build, () -> build(build, folder.path(), submission));
            if (!built.isFull()) {
                return built;
            }
        }
        folder.supplyProgramNames(student.command);
        return unlessForgotten(folder, student.command, () -> judge(folder.path()));
    }

    /** What a command comes to, unless it has failed for want of a file that the assignment should provide. */
    private Mark unlessForgotten(BuildFolder folder, String command, Submission.Work<Mark> work)
            throws CommandException {
        Mark mark;
        try {
            mark = work.run();
        } catch (CommandException problem) {
            mark = Mark.of(problem);
        }
        if (mark.isGraded() && !mark.isFull()) {
            courseFiles.forgotten.refuseIfLacking(folder, command, mark.message());
        }
        return mark;
    }

    private static Mark build(String build, Path home, Submission submission) throws CommandException {
        return submission.once(
                List.of(build, home),
                Mark.class,
                () -> new Tool(ToolCommand.parseBuild(build, home), BUILD_TIME)
                        .build()
                        .map(failure -> Mark.failed("`" + build + "` failed: " + failure))
                        .orElse(Mark.FULL));
    }

    private Mark judge(Path home) throws CommandException {
        // The instructor's own programs are part of their course.
        Check onFiles = check(home, student.criteria.withEverythingDefined());
        List<String> failures = new ArrayList<>();
        long right = 0;
        for (Source file : files) {
            Optional<Comparison> comparison = onFiles.compare(new Sample(file, language, ""));
            comparison.flatMap(Comparison::disagreement).ifPresent(row -> failures.add(explanation(row, file)));
            if (!failures.isEmpty() && !isPartial) {
                return Mark.failed(failures.get(0));
            }
            right += comparison.filter(ToolTask::isRight).isPresent() ? 1 : 0;
        }
        Campaign campaign = new Campaign(language, check(home, student.criteria));
        long untried = programs;
        for (; untried > 0 && isWorthGoingOn(campaign); untried--) {
            campaign.attempt(seed + programs - untried);
        }
        right += campaign.counts().agreeing();
        long wrong = failures.size() + campaign.counts().differing() + untried;
        if (wrong == 0) {
            return Mark.FULL;
        } else if (failures.isEmpty()) {
            Finding finding = campaign.shrink(campaign.findings().get(0), SHRINKING_TIME);
            failures.add(explanation(finding.row(), finding.sample().source()));
        }
        return isPartial
                ? Mark.share(
                        right,
                        right + wrong,
                        "right on " + right + " of " + Wording.count(right + wrong, "program") + "\n" + failures.get(0))
                : Mark.failed(failures.get(0));
    }

    /** A program that could not be compared counts neither for the tool nor against it. */
    private static boolean isRight(Comparison comparison) {
        return comparison.disagreement().isEmpty() && !comparison.isSkipped();
    }

    /** Each hang costs the whole timeout, so even for a share a tool that keeps hanging and is never right is given up on. */
    private boolean isWorthGoingOn(Campaign campaign) {
        return isPartial
                ? !campaign.hasHungTooOften() || campaign.counts().agreeing() > 0
                : campaign.findings().isEmpty();
    }

    private Check check(Path home, Criteria criteria) throws CommandException {
        return Check.ofTool(
                student.kind, new Tool(ToolCommand.parse(student.command, home), student.timeout), criteria);
    }

    private static String explanation(Row row, Source program) {
        return Comparison.explanation(row) + "on this program:\n"
                + Comparison.listing(program).lines().limit(MOST_LINES_SHOWN).collect(Collectors.joining("\n"));
    }
}
