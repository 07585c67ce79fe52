package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static workbench.tools.grade.Grades.ANSWER_TEST;
import static workbench.tools.grade.Grades.RIGHT;
import static workbench.tools.grade.Grades.WRONG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import workbench.frontend.Fixtures;
import workbench.tools.submission.Archives;

/** What leaves {@code grade} for others: Canvas's gradebook, each student's feedback, and a similarity checker's folders. */
class HandingBackTest {
    private static final String HIDDEN =
            "  - {name: secret, set: {n: 7777}, expect: {reg1: 8888}, visibility: hidden}\n";

    @TempDir
    Path folder;

    private Path assignment;
    private Path download;
    private Path back;

    @BeforeEach
    void writeAClass() {
        assignment = Fixtures.write(folder, "lab1.yml", "late-penalty: 50%\n" + ANSWER_TEST + HIDDEN);
        download = Archives.unpacked(
                folder.resolve("class"), "doe_101_9001_answer.as", WRONG, "team_1_LATE_102_9002_answer-1.as", RIGHT);
        back = folder.resolve("back");
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theGradebookHasOnlyCanvassIdsAndOnlyRealMarks() {
        Archives.unpacked(download, "roe_103_text.html", "");
        Path moodle = Archives.unpacked(folder.resolve("moodle"), "=Poe_101_assignsubmission_file/answer.as", RIGHT);

        Cli.Result result = Cli.run("grade", assignment, download, moodle, "--format", "gradebook");

        assertThat(result.out()).isEqualTo("""
                Student,ID,SIS User ID,SIS Login ID,Section,lab1
                Points Possible,,,,,2
                doe,101,,,,0
                team_1,102,,,,0.5
                '=Poe,,,,,1
                """);
        assertThat(result.error())
                .contains(
                        "id is not known for 1 row",
                        "no `late-penalty` is taken from 1 submission",
                        "`roe` is not graded");
        assertThat(Cli.run("grade", assignment, download, download, "--format", "gradebook")
                        .error())
                .contains("`doe` has more than one row");
    }

    @Test
    void aGradebookIsAReportThatMayBeReplaced() {
        Path student = Archives.unpacked(folder.resolve("student"), "answer.as", RIGHT);
        Path marks = student.resolve("marks.csv");
        Cli.run("grade", assignment, student, "--format", "gradebook", "-o", marks);

        assertThat(Cli.run("grade", assignment, student, "-o", marks).status()).isZero();
    }

    @Test
    void feedbackIsNamedForCanvasAndKeepsHiddenTestsHidden() throws IOException {
        Archives.unpacked(download, "roe_103_9003_p1.rar", "Rar!");

        Cli.run("grade", assignment, download, "--feedback", back);

        assertThat(filesIn(back))
                .containsExactly(
                        "doe_101_9001_feedback.txt", "roe_103_9003_feedback.txt", "team1_102_9002_feedback.txt");
        assertThat(Fixtures.read(back.resolve("doe_101_9001_feedback.txt")))
                .contains("Total: 0 / 2", "but it is 41", "tests that are not shown")
                .doesNotContain("secret", "7777", "8888", "team");
        assertThat(Fixtures.read(back.resolve("team1_102_9002_feedback.txt"))).contains("Total: 0.5 / 2", "late");
        assertThat(Fixtures.read(back.resolve("roe_103_9003_feedback.txt")))
                .contains("not graded")
                .doesNotContain("Total");
    }

    @Test
    void noTwoStudentsShareAFile() throws IOException {
        Path other = Archives.unpacked(folder.resolve("other"), "a b/answer.as", RIGHT, "A_B/answer.as", WRONG);

        Cli.run("grade", assignment, other.resolve("a b"), other.resolve("A_B"), "--feedback", back);

        assertThat(filesIn(back)).containsExactly("A_B-2_feedback.txt", "a_b_feedback.txt");
    }

    @Test
    void feedbackThatWasEditedIsKept() {
        Cli.run("grade", assignment, download, "--feedback", back);
        Path edited = back.resolve("doe_101_9001_feedback.txt");
        String text = "See me.\n" + Fixtures.read(edited);
        Archives.unpacked(back, edited.getFileName().toString(), text);

        Cli.Result same = Cli.run("grade", assignment, download, "--feedback", back);
        Fixtures.write(folder, "lab1.yml", ANSWER_TEST);
        Cli.Result changed = Cli.run("grade", assignment, download, "--feedback", back);

        assertThat(same.status()).isZero();
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.error()).contains("doe_101_9001_feedback.txt` has been edited");
        assertThat(edited).hasContent(text);
        assertThat(Fixtures.read(back.resolve("team1_102_9002_feedback.txt"))).contains("Total: 1 / 1");
    }

    @Test
    void nothingIsWrittenAmongTheSubmissions() throws IOException {
        Path upload = download.resolve("doe_101_9001_answer.as");

        assertThat(Stream.of(
                        Cli.run("grade", assignment, download, "--feedback", download.resolve("new/back")),
                        Cli.run("grade", assignment, upload, "--feedback", download),
                        Cli.run("grade", assignment, download, "--unpack", download.resolve("new")),
                        Cli.run("grade", assignment, download, "--unpack", folder)))
                .allMatch(result -> result.status() == 2);
        assertThat(filesIn(download)).hasSize(2);
    }

    @Test
    void aClassIsUnpackedUnderItsOwnNames() throws IOException {
        Archives.unpacked(
                download,
                "roe_103_9003_p1.zip",
                Archives.zip("p1/answer.as", RIGHT, "p1/tests/t-1.as", ""),
                "poe_104_9004_t-1.as",
                "",
                "poe_104_9005_t-2.as",
                "",
                "poe_104_9006_p1.rar",
                "");

        Cli.Result result = Cli.run("grade", assignment, download, "--unpack", back);

        assertThat(filesIn(back))
                .containsExactly(
                        "doe/answer.as",
                        "poe/p1.rar",
                        "poe/t-1.as",
                        "poe/t-2.as",
                        "roe/answer.as",
                        "roe/tests/t-1.as",
                        "team_1/answer.as");
        assertThat(back.resolve("doe/answer.as")).hasContent(WRONG);
        assertThat(result.error()).contains("`poe` is not fully unpacked");
    }
}
