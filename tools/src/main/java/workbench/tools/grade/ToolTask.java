package workbench.tools.grade;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import workbench.frontend.Languages;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Source;
import workbench.tools.Refusal;
import workbench.tools.diff.Check;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.diff.Tool;
import workbench.tools.diff.ToolCommand;
import workbench.tools.fuzz.Campaign;
import workbench.tools.fuzz.Finding;

/** Builds a student's own tool, and checks it as {@code diff} does on the instructor's programs and on generated ones. */
record ToolTask(Student student, Languages language, List<Source> files, long seed, long programs) implements Task {
    private static final Duration BUILD_TIME = Duration.ofSeconds(60);
    private static final Duration SHRINKING_TIME = Duration.ofSeconds(3);
    private static final int MOST_LINES_SHOWN = 60;

    /** A student's tool. Its commands run as if in the folder that holds {@code file}, or else the submission's own. */
    record Student(
            Purpose kind,
            Optional<String> file,
            Optional<String> build,
            String command,
            Duration timeout,
            boolean hex) {}

    /** Refuses what would fail every student alike, or pass them all. */
    void validate(Path folder) throws Refusal {
        Campaign.generatorFor(language, check(folder));
        if (student.build.isPresent()) {
            ToolCommand.parse(student.build.get(), folder);
        }
        for (Source file : files) {
            if (!check(folder).accepts(new Sample(file, language, ""))) {
                throw Refusal.failure("`" + file.name()
                        + "` is not a program that the course's tool must handle; `workbench diff` says why");
            }
        }
    }

    @Override
    public Mark mark(Submission submission) throws Refusal {
        Path home = submission.unpacked(student.file);
        if (student.build.isPresent()) {
            String build = student.build.get();
            String failure = submission.once(
                    List.of(build, home),
                    String.class,
                    () -> new Tool(ToolCommand.parse(build, home), BUILD_TIME)
                            .build()
                            .orElse(""));
            if (!failure.isEmpty()) {
                return Mark.failed("`" + build + "` failed: " + failure);
            }
        }
        Check check = check(home);
        for (Source file : files) {
            Optional<Row> row = check.compare(new Sample(file, language, "")).flatMap(Comparison::disagreement);
            if (row.isPresent()) {
                return failed(row.get(), file);
            }
        }
        Campaign campaign = new Campaign(language, check);
        for (long next = seed; next < seed + programs && campaign.findings().isEmpty(); next++) {
            campaign.attempt(next);
        }
        if (campaign.findings().isEmpty()) {
            return Mark.FULL;
        }
        Finding finding = campaign.shrink(campaign.findings().get(0), SHRINKING_TIME);
        return failed(finding.row(), finding.sample().source());
    }

    private Check check(Path home) throws Refusal {
        return Check.ofTool(
                student.kind, new Tool(ToolCommand.parse(student.command, home), student.timeout), student.hex);
    }

    private static Mark failed(Row row, Source program) {
        return Mark.failed(Comparison.explanation(row) + "on this program:\n"
                + program.text().lines().limit(MOST_LINES_SHOWN).collect(Collectors.joining("\n")));
    }
}
