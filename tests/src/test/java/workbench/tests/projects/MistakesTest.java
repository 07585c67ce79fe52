package workbench.tests.projects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Source;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.pipeline.StallRule;
import workbench.tools.diff.Check;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.Tool;
import workbench.tools.diff.ToolCommand;
import workbench.tools.fuzz.Campaign;
import workbench.tools.fuzz.Finding;
import workbench.tools.lc.Project;

/** {@code fuzz} on the example submission for the later projects: as it is, and with each mistake of {@code mistakes.txt} in it. */
@Tag("long")
class MistakesTest extends ExampleTools {
    private static final int MOST_PROGRAMS = 200;
    private static final int MOST_LINES = 12;

    /** A mistake, as pairs of a right text and a wrong one. */
    record Mistake(String program, String name, String report, List<String> edits) {
        @Override
        public String toString() {
            return program + ": " + name;
        }
    }

    static Stream<Mistake> mistakes() {
        return Arrays.stream(Fixtures.read(Fixtures.RESOURCES.resolve("mistakes.txt"))
                        .split("\n\n", -1))
                .skip(1)
                .map(entry -> {
                    List<String> lines = entry.lines().toList();
                    String[] title = lines.get(0).split(": ", 2);
                    return new Mistake(title[0], title[1], lines.get(1), lines.subList(2, lines.size()));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"assembler", "linker", "pipeline", "cache"})
    void nothingIsFoundInARightVersion(String program) throws Exception {
        Cli.Result result = fuzz(program, List.of());
        assertThat(result.out())
                .contains(MOST_PROGRAMS + " runs compared, 0.0% skipped; no programs")
                .doesNotContain("note");
    }

    /** One finding will do, so this drives the campaign itself. No course compares the statistics, so that takes a request. */
    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsFoundAndShrunk(Mistake mistake) throws Exception {
        Project project = switch (mistake.program) {
            case "assembler" -> new Project.ObjectFiles();
            case "linker" -> new Project.Linker();
            case "pipeline" -> new Project.Pipeline(Edition.CLASSIC, StallRule.NEEDED);
            default -> new Project.Cached(Edition.OF_2023, Optional.empty());
        };
        Check check = Check.ofTool(
                project instanceof Project.ObjectFiles || project instanceof Project.Linker
                        ? Purpose.ASSEMBLER
                        : Purpose.SIMULATOR,
                new Tool(ToolCommand.parse(build(mistake.program, mistake.edits), folder), Duration.ofSeconds(30)),
                new Criteria(
                        false,
                        Criteria.Compare.TEXT,
                        mistake.report.equals("dirty cache blocks left"),
                        Optional.of(project)));
        Campaign campaign =
                new Campaign(Fixtures.language(mistake.program.equals("pipeline") ? "lc3101" : "lc2k"), check);
        for (int seed = 1; seed <= MOST_PROGRAMS && campaign.findings().isEmpty(); seed++) {
            campaign.attempt(seed);
        }
        assertThat(campaign.findings()).isNotEmpty();
        Finding small = campaign.shrink(campaign.findings().get(0), Duration.ofMinutes(2));
        Source source = small.sample().source();
        assertThat(small.row().detail()).as(source.text()).containsPattern(mistake.report);
        assertThat(source.lineCount()).as(source.text()).isLessThanOrEqualTo(MOST_LINES);
    }

    @Test
    void theOtherStallRuleIsRightOnceItIsChosen() throws Exception {
        assertThat(fuzz("pipeline", List.of("reads_b = is_alu(user) ||", "reads_b = 1 ||"), "--stalls", "textbook")
                        .status())
                .isZero();
    }

    @Test
    void whatTheCourseLeavesOpenInAPipelineDoesNotCount() throws Exception {
        List<String> keepsRegister0 =
                List.of("== reg) value", "== reg && reg) value", "(now.mem_wb.word) >= 0", "(now.mem_wb.word) > 0");
        assertThat(fuzz("pipeline", keepsRegister0).out()).contains("no programs with a disagreement");

        List<String> carriesFailedMove = List.of(
                "next.ex_mem.word = BUBBLE;\n\n", "next.ex_mem.a = 1;\n\n",
                "== reg) value", "== reg && !from[i]->a) value",
                "(now.mem_wb.word) >= 0", "(now.mem_wb.word) >= 0 && !now.mem_wb.a");
        assertThat(fuzz("pipeline", carriesFailedMove).out()).contains("0.0% skipped; no programs with a disagreement");
    }

    @Test
    void wrongStatisticsGetANoteAndDoNotCount() throws Exception {
        Cli.Result result = fuzz("cache", List.of("dirty += !changed->is_dirty;", "dirty++;"), "--count", 20);
        assertThat(result.out()).contains("note: ", "the course does not compare them");
        assertThat(result.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "linker|address = f->text_start + old|address = old",
                "cache|else if (oldest->is_valid)|else if (0)"
            })
    void aFindingComesWithTheCommandThatReplaysIt(String program, String right, String wrong) throws Exception {
        String report = fuzz(program, List.of(right, wrong), "--count", 10).out();
        String replay = report.lines()
                .filter(line -> line.startsWith("replay: workbench "))
                .findFirst()
                .orElseThrow();
        Cli.Result again = Cli.run(ToolCommand.parse(replay.substring("replay: workbench ".length()), folder)
                .words());
        assertThat(again.out()).as(again.error()).contains("DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pipeline --hex --simulator|simulate --pipeline --hex {in}",
                "--cache 2,2,3 --simulator|simulate --cache {block},{sets},{ways} {in}",
                "--hex --linker|link --hex {in} {out}"
            })
    void ourOwnVerbsPassAsTools(String options, String verb) {
        String command =
                Cli.command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" ")) + " " + verb;
        Cli.Result result = Cli.run(
                "fuzz", List.of(options.split(" ", -1)), command, "--count", 2, "--timeout", 60, "--out", folder);
        assertThat(result.out()).contains("2 runs compared, 0.0% skipped; no programs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linker", "pipeline", "cache"})
    void theExampleSubmissionEarnsEveryPoint(String project) {
        assumeTrue(Fixtures.isInstalled("cc"), "the example tools are in C");
        assertThat(Cli.run(
                                "grade",
                                Fixtures.example("grading/later/" + project + ".yml"),
                                Fixtures.example("grading/later/submission"))
                        .out())
                .endsWith("100 / 100\n");
    }
}
