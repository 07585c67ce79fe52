package workbench.tools.grade;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.exceptions.Mark;
import workbench.frontend.generate.Purpose;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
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
import workbench.tools.project.Project;
import workbench.tools.submission.BuildFolder;
import workbench.tools.submission.FileSelector;
import workbench.tools.submission.Submission;

/** Builds a student's own tool, and checks it as {@code diff} does on the instructor's programs and on generated ones. */
record ToolTask(Student student, RegisteredLanguage language, List<Source> files, long seed, long programs)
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

    @Override
    public FileSelector wanted() {
        return student.file.isPresent() ? student.file.get() : namedInCommands();
    }

    /** A makefile comes first, and a source before a name without an extension, which may be an old program's. */
    private FileSelector namedInCommands() {
        return new FileSelector.AnyOf(BuildFolder.words(student.commands().replaceAll("\\{\\w+}", " "))
                .map(word -> word.equals("make") ? "Makefile" : word)
                .distinct()
                .map(FileSelector.Named::new)
                .filter(FileSelector.Named::isPossible)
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
            if (student.criteria.project().orElse(null) instanceof Project.Cached cached) {
                cached.shapeFor(file.name());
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
        BuildFolder folder = submission.folderFor(wanted());
        Path home = folder.path();
        folder.supplySourceNames(student.commands());
        if (student.build.isPresent()) {
            String build = student.build.get();
            String failure = submission.once(
                    List.of(build, home),
                    String.class,
                    () -> new Tool(ToolCommand.parseBuild(build, home), BUILD_TIME)
                            .build()
                            .orElse(""));
            if (!failure.isEmpty()) {
                return Mark.failed("`" + build + "` failed: " + failure);
            }
        }
        folder.supplyProgramNames(student.command);
        // The instructor's own programs are part of their course.
        Check onFiles = check(home, student.criteria.withEverythingDefined());
        for (Source file : files) {
            Optional<Row> row = onFiles.compare(new Sample(file, language, "")).flatMap(Comparison::disagreement);
            if (row.isPresent()) {
                return failed(row.get(), file);
            }
        }
        Campaign campaign = new Campaign(language, check(home, student.criteria));
        for (long next = seed; next < seed + programs && campaign.findings().isEmpty(); next++) {
            campaign.attempt(next);
        }
        if (campaign.findings().isEmpty()) {
            return Mark.FULL;
        }
        Finding finding = campaign.shrink(campaign.findings().get(0), SHRINKING_TIME);
        return failed(finding.row(), finding.sample().source());
    }

    private Check check(Path home, Criteria criteria) throws CommandException {
        return Check.ofTool(
                student.kind, new Tool(ToolCommand.parse(student.command, home), student.timeout), criteria);
    }

    private static Mark failed(Row row, Source program) {
        return Mark.failed(Comparison.explanation(row) + "on this program:\n"
                + Comparison.listing(program).lines().limit(MOST_LINES_SHOWN).collect(Collectors.joining("\n")));
    }
}
