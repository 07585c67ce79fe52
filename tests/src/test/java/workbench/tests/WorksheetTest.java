package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorksheetTest {
    @TempDir
    Path folder;

    /** The questions are judged by what {@code simulate} prints for their files, as an instructor would check them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 8})
    void everySheetIsDifferentFairAndCoversTheTopics(int questions) {
        assertThat(Cli.run("worksheet", "--seed", 9, "--sheets", 9, "--questions", questions, "-o", folder)
                        .status())
                .isZero();
        Set<String> sequences = new HashSet<>();
        Set<List<Long>> lengths = new HashSet<>();
        for (int sheet = 1; sheet <= 9; sheet++) {
            List<String> traces = new ArrayList<>();
            for (int question = 1; question <= questions; question++) {
                Path file = folder.resolve("sheet" + sheet + "-question" + question + ".hw1");
                Cli.Result result = Cli.run("simulate", file);
                assertThat(result.status()).isZero();
                assertThat(sequences.add(Cli.read(file))).isTrue();
                assertThat(Cli.read(folder.resolve("key.html"))).contains(result.out());
                traces.add(result.out());
            }
            lengths.add(traces.stream()
                    .map(trace -> trace.lines().takeWhile(row -> !row.isEmpty()).count() - 1)
                    .toList());
            assertThat(String.join("", traces))
                    .contains("result out of range", ": jump", "(was ")
                    .containsPattern("\\[R[12]]")
                    .doesNotContain("rounded");
        }
        assertThat(lengths)
                .hasSize(1)
                .allSatisfy(cycles -> assertThat(cycles).allMatch(count -> count >= 8 && count <= 25));
    }

    @Test
    void aSeedGivesTheSameExamAndStaysOffTheSheets() {
        Cli.run("worksheet", "--seed", 271828, "--sheets", 3, "-o", folder.resolve("a"));
        Cli.run("worksheet", "--seed", 271828, "--sheets", 3, "-o", folder.resolve("b"));
        String sheets = Cli.read(folder.resolve("a/sheets.html"));

        assertThat(sheets).isEqualTo(Cli.read(folder.resolve("b/sheets.html"))).doesNotContain("271828", "halted");
        assertThat(Pattern.compile("class=\"name\"").matcher(sheets).results()).hasSize(3);
    }

    @Test
    void impossibleQuestionsAreRefused() {
        assertThat(Cli.run("worksheet", "--seed", 1, "--sheets", 1, "--questions", 1, "--max-cycles", 8, "-o", folder)
                        .error())
                .contains("found no further question of 8 cycles");
        assertThat(folder).isEmptyDirectory();
    }
}
