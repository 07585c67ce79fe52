package workbench.tools.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static workbench.tools.grade.Grades.ANSWER_TEST;
import static workbench.tools.grade.Grades.RIGHT;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.tools.submission.Archives;
import workbench.tools.submission.Roster;

/** Marks between none and all: partial credit, a threshold of mutants, and late work. */
class SharesTest {
    @TempDir
    Path folder;

    /** The tool is right only for a program that is one {@code halt}. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "points: 3, partial: true, programs: 0, files: [b.as, a.as, c.as]|1|right on 1 of 3 programs",
                "points: 2, partial: true, programs: 0, files: [b.as, a.as, c.as]|0.66|noop",
                "points: 5, partial: true, programs: 4, files: a.as|1|right on 1 of 5 programs",
                "points: 3, partial: true, programs: 0, files: a.as|3|",
                "points: 3, programs: 0, files: [a.as, b.as]|0|noop"
            })
    void aToolEarnsItsShareOfTheProgramsIfThatIsAskedFor(String keys, String score, String message) {
        Archives.unpacked(
                folder, "a.as", "\thalt\n", "b.as", "\tnoop\n", "c.as", "\t.fill 1\n", "s/as.sh", "echo 25165824");

        Grades grades = Grades.of(
                folder, "lang: lc3101\ntests:\n  - {assembler: 'sh as.sh {in}', " + keys + "}\n", folder.resolve("s"));

        assertThat(grades.scores()).as(grades.toString()).containsExactly(score);
        assertThat(grades.report()).contains(message == null ? "" : message);
    }

    /** The suite catches 4 of the 30 mutants. */
    @ParameterizedTest
    @CsvSource({"30, 4", "12, 10", "4, 30", "1, 30"})
    void aSuiteHasAllItsPointsAtTheThreshold(int threshold, String score) {
        Path suite = Fixtures.write(folder, "t.as", "\tnoop\n".repeat(199) + "\thalt\n");

        assertThat(Grades.of(folder, suiteTest(threshold), suite).scores()).containsExactly(score);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 31})
    void aThresholdMustBeWithinReach(int threshold) {
        assertThat(Grades.of(folder, suiteTest(threshold)).messages()).contains("from 1 to 30");
    }

    private static String suiteTest(int threshold) {
        return "lang: lc3101\ntests:\n  - {points: 30, mutate: simulator, full-at: " + threshold + "}\n";
    }

    private Path classWithLateWork() {
        return Archives.unpacked(
                folder.resolve("class"), "a_101_9001_answer.as", RIGHT, "b_LATE_102_9002_answer.as", RIGHT);
    }

    @ParameterizedTest
    @CsvSource({"25%, 0.75", "12.5 %, 0.875", "0.25, 0.75", "100%, 0", "0, 1", "&p 10%, 0.9"})
    void lateWorkLosesAShareOfItsTotal(String penalty, String score) {
        assertThat(Grades.of(folder, "late-penalty: " + penalty + "\n" + ANSWER_TEST, classWithLateWork())
                        .scores())
                .containsExactly("1", score);
    }

    @ParameterizedTest
    @ValueSource(strings = {"25", "-0.25", "101%", "0,25", "a quarter", "''"})
    void aPenaltyThatIsNoShareIsAnError(String penalty) {
        assertThat(Grades.of(folder, "late-penalty: " + penalty + "\n" + ANSWER_TEST)
                        .messages())
                .contains("write it as 25% or 0.25");
    }

    @Test
    void eachFormatShowsThePenalty() {
        String assignment = "late-penalty: 25%\n" + ANSWER_TEST;
        Path download = classWithLateWork();

        assertThat(Grades.of(folder, assignment, download).report())
                .contains("test 1,late_penalty,failures\n", "b,0.75,1,1,0.25,");
        assertThat(Grades.of(folder, ANSWER_TEST, download).report()).contains("test 1,failures\n", "b,1,1,1,\n");
        assertThat(Grades.of(Roster.Layout.AUTO, GradeReport.Format.JSON, folder, assignment, download)
                        .report())
                .contains("\"late\":true,\"late_penalty\":0.25");
        assertThat(Grades.of(Roster.Layout.AUTO, GradeReport.Format.TABLE, folder, assignment, download)
                        .report())
                .endsWith("0.75 / 1\n  late: 0.25 taken off\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"provided", "late-penalty", "name", "provide"})
    void anOlderAssignmentsAnchorKeepsItsName(String key) {
        String assignment = "lang: lc3101\n" + key + ": &state {reg1: 42}\ntests:\n  - {expect: *state}\n";

        assertThat(Grades.of(folder, assignment, classWithLateWork()).scores()).containsExactly("1", "1");
    }
}
