package workbench.tests.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

/** A tool is judged on what its own course asks, in its own year's format, on files as varied as real ones. */
@Tag("long")
class SyllabusTest extends ExampleTools {
    private static final String AGREES = "0.0% skipped; no programs with a disagreement";
    private static final List<String> NO_HAZARD_UNIT = List.of(
            "if (written(from[i]->word) == reg)", "if (0)",
            "if (waits_for(word, now.id_ex.word))", "if (0)",
            "next.if_id.word = next.id_ex.word = next.ex_mem.word = BUBBLE;", "");
    private static final List<String> OTHER_FORMAT = List.of(
            "\\tpc %d",
            "\\tpc = %d",
            "dataMem[ %d ] %d",
            "dataMem[ %d ] = 0x%08X",
            "\\t%s:\\n",
            "\\t%s pipeline register:\\n",
            "readRegA %d",
            "valA = %d (Don't Care)");
    private static final String LOSES_WRITES = "if (oldest->is_dirty) write_back(oldest);";

    private static List<String> both(List<String> edits, String right, String wrong) {
        return Stream.concat(edits.stream(), Stream.of(right, wrong)).toList();
    }

    private Cli.Result diff(String program, List<String> edits, String name, String text, Object... options)
            throws Exception {
        return Cli.run(
                "diff",
                Fixtures.write(folder, name, text),
                "--" + program,
                "--simulator",
                build(program, edits),
                List.of(options));
    }

    @Test
    void aPipelineWithoutAHazardUnitIsRightOnProgramsWithoutHazards() throws Exception {
        assertThat(fuzz("pipeline", NO_HAZARD_UNIT, "--no-hazards", "--count", 60)
                        .out())
                .contains("60 runs compared, " + AGREES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "next.pc = now.ex_mem.target;|next.pc = now.ex_mem.target + 1;",
                "(short) word;|(char) word;",
                "~(x & y)|x & y"
            })
    void itsOtherMistakesAreStillFound(String right, String wrong) throws Exception {
        String command = build("pipeline", both(NO_HAZARD_UNIT, right, wrong));
        assertThat(firstFinding("--pipeline", "--no-hazards", "--simulator", command))
                .contains("a value is wrong");
    }

    /** Grading stops at the first finding, and shrinks only that. */
    private String firstFinding(Object... options) {
        for (int seed = 1; seed <= 60; seed++) {
            Cli.Result result =
                    Cli.run("fuzz", List.of(options), "--seed", seed, "--count", 1, "--out", folder.resolve("found"));
            if (result.status() != 0) {
                return result.out() + result.error();
            }
        }
        return "";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\tnand 0 0 2\n\tadd 2 2 3\n\thalt\n",
                "\tlw 0 1 0\n\tadd 1 1 1\n\thalt\n",
                "\tbeq 0 0 1\n\tnand 0 0 1\n\thalt\n"
            })
    void aProgramWithAHazardIsJudgedOnlyWhereTheCourseHasThose(String text) throws Exception {
        assertThat(diff("pipeline", NO_HAZARD_UNIT, "a.as", text).out()).contains("DIFFERS", "add `--no-hazards`");
        Cli.Result without = diff("pipeline", NO_HAZARD_UNIT, "a.as", text, "--no-hazards");
        assertThat(without.out()).contains("skipped", "has a hazard in cycle");
        assertThat(without.status()).isZero();
    }

    @Test
    void whatComesBeforeAHazardIsJudged() throws Exception {
        String text = "\tnand 0 0 1\n\tnoop\n\tnoop\n\tnoop\n\tnand 0 0 2\n\tadd 2 2 3\n\thalt\n";
        assertThat(diff("pipeline", both(NO_HAZARD_UNIT, "~(x & y)", "x & y"), "a.as", text, "--no-hazards")
                        .out())
                .contains("DIFFERS");
    }

    @Test
    void aPipelineInAnotherFormatIsComparedByItsStates() throws Exception {
        assertThat(diff("pipeline", OTHER_FORMAT, "a.as", "\thalt\n").out())
                .contains(
                        "the format differs", "all the values that the trace shows are right, and `--compare states`");
        assertThat(fuzz("pipeline", OTHER_FORMAT, "--compare", "states", "--edition", 2023, "--count", 30)
                        .out())
                .contains("30 runs compared", "no programs with");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "next.id_ex.a = now.reg[field_a(word)];|next.id_ex.a = next.reg[field_b(word)];|ID/EX's readRegA",
                "next.wb_end = now.mem_wb;|next.wb_end = next.mem_wb;|WB/END's instruction",
                "data[now.ex_mem.result] = now.ex_mem.b;|;|dataMem[ 1 ]",
                "for (int i = 0; i < 8; i++) printf|for (int i = 0; i < 7; i++) printf|no such line"
            })
    void statesStillShowAWrongValue(String right, String wrong, String place) throws Exception {
        String text = "\tnand 0 0 1\n\tnoop\n\tnoop\n\tnoop\n\tsw 0 1 1\n\thalt\n";
        assertThat(diff("pipeline", both(OTHER_FORMAT, right, wrong), "a.as", text, "--compare", "states")
                        .out())
                .contains("DIFFERS", place);
    }

    @Test
    void aCourseThatTakesEitherStallRuleTakesBoth() throws Exception {
        for (List<String> rule : List.of(List.<String>of(), List.of("reads_b = is_alu(user) ||", "reads_b = 1 ||"))) {
            assertThat(fuzz("pipeline", rule, "--course", "CDA 3101", "--count", 30)
                            .out())
                    .contains("no programs with a disagreement");
        }
        String command = build("pipeline", List.of("if (waits_for(word, now.id_ex.word))", "if (0)"));
        assertThat(firstFinding("--course", "fsu", "--pipeline", "--simulator", command))
                .contains("stalls", "--stalls either");
    }

    @Test
    void aCacheInAnotherFormatIsComparedByItsStates() throws Exception {
        List<String> older =
                List.of("$$$ transferring", "@@@ transferring", "size = line->first + block;", "size = line->first;");
        assertThat(diff("cache", older, "a.1.1.1.as", "\thalt\n", "--edition", 2023)
                        .out())
                .contains("`--compare states`");
        assertThat(fuzz("cache", older, "--compare", "states", "--count", 30).out())
                .contains("30 runs compared, " + AGREES);
        assertThat(diff(
                                "cache",
                                both(older, "i, reg[i]", "i, reg[0]"),
                                "a.1.1.1.as",
                                "\tnand 0 0 1\n\thalt\n",
                                "--edition",
                                2023,
                                "--compare",
                                "states")
                        .out())
                .contains("DIFFERS", "reg[ 1 ] -1");
    }

    @Test
    void aCacheIsJudgedOnAProgramThatReadsWhatNothingWrote() throws Exception {
        String text = "\tsw 0 1 6\n\tlw 0 1 23\n\tlw 0 1 30\n\thalt\n";
        assertThat(diff("cache", List.of(LOSES_WRITES, "if (0);"), "a.4.2.1.as", text, "--edition", 2023)
                        .out())
                .contains("DIFFERS", "cache to the memory");
    }

    @Test
    void whatAnUnwrittenWordHoldsIsNeverJudged() throws Exception {
        List<String> junk = List.of(
                "oldest->words[i] = memory[first + i];",
                "oldest->words[i] = first + i > 20 && !memory[first + i] ? 9 : memory[first + i];");
        assertThat(diff(
                                "cache",
                                junk,
                                "a.4.2.1.as",
                                "\tlw 0 1 23\n\tadd 1 1 2\n\tsw 0 2 22\n\tlw 0 3 31\n\thalt\n",
                                "--edition",
                                2023)
                        .out())
                .contains("agrees");
        assertThat(diff("cache", junk, "a.4.2.1.as", "\tlw 0 1 23\n\tlw 1 2 0\n\thalt\n", "--edition", 2023)
                        .out())
                .contains("skipped", "takes an address or a branch");
    }

    @Test
    void aLinkerThatKeepsOneByteOfAnAddressIsFound() throws Exception {
        String command = build("linker", List.of("*word & 0xFFFF, address", "*word & 0xFF, address"));
        assertThat(firstFinding("--lang", "lc2k", "--linker", command))
                .contains("this is the relocation", "times in all)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if (op >= 6 && isalpha(*line->field[0])) fail(\"field\", \"\");",
                "if (address > 255) fail(\"long\", \"\");"
            })
    void anAssemblerThatTripsOnRealFilesIsFound(String trip) throws Exception {
        String command = build("assembler", List.of("if (op >= 6) return", trip + " if (op >= 6) return"));
        assertThat(firstFinding("--lang", "lc2k", "--object", "--assembler", command))
                .contains("this program is right");
    }

    @Test
    void register8CountsOnlyWhereTheCourseSaysSo() throws Exception {
        String command = build("assembler", List.of());
        Path wrong = Fixtures.write(folder, "a.as", "\tadd 8 1 1\n");
        assertThat(Cli.run("diff", wrong, "--course", "eecs370-2020", "--object", "--assembler", command)
                        .out())
                .contains("skipped", "--course or --errors");
        assertThat(firstFinding("--course", "eecs370-2023", "--object", "--assembler", command))
                .contains("must reject", "`8`", "--errors");
        String careless = build("assembler", List.of("exit(1);", "exit(0);"));
        assertThat(Cli.run(
                                "fuzz",
                                "--lang",
                                "lc2k",
                                "--object",
                                "--errors",
                                "none",
                                "--assembler",
                                careless,
                                "--count",
                                18)
                        .out())
                .contains("100.0% assembled", AGREES);
    }

    @Test
    void aPipelineMayKnowOnlySomeInstructions() throws Exception {
        assertThat(fuzz(
                                "pipeline",
                                List.of("~(x & y)", "0"),
                                "--instructions",
                                "add,lw,sw,beq,HALT,noop",
                                "--count",
                                20)
                        .out())
                .contains("20 runs compared", "no programs with");
    }
}
