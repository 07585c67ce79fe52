package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.tools.grade.Grades;

/** What the computer that grades lacks is never a student's zero. */
class GradingComputerTest {
    @TempDir
    Path folder;

    @Test
    void withNoScratchFolderOnlyTheToolsAreNotGraded() throws Exception {
        Path assignment = Fixtures.write(
                folder,
                "a.yml",
                "lang: lc3101\ntests:\n  - {simulator: './simulate {in}', build: cc -o simulate simulate.c}\n");
        List<String> command =
                new ArrayList<>(Cli.command("grade", assignment, Fixtures.example("grading/submission")));
        command.add(1, "-Djava.io.tmpdir=" + folder.resolve("absent"));

        Cli.Result result = Cli.process(new ProcessBuilder(command), "");

        assertThat(result.out()).contains("not graded");
        assertThat(result.error()).contains("cannot use a scratch folder in `" + folder.resolve("absent"));
        assertThat(result.status()).isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "table|nowhere +not graded",
                "csv|nowhere,not graded,1,not graded,",
                "json|\"score\":null,\"max_score\":1,\"status\":\"not graded\"",
                "junit|(?s)failures=\"0\" errors=\"1\".*<error type=\"not graded\"",
                "gradescope|\\A(?!.*\"score\").*\"output\":\"This submission is not graded"
            })
    void aPathThatIsNotThereIsNotGradedInEveryFormat(String format, String pattern) {
        Cli.Result result =
                Cli.run("grade", Fixtures.write(folder, "a.yml", Grades.ANSWER_TEST), "nowhere", "--format", format);

        assertThat(result.out()).containsPattern(pattern);
        assertThat(result.error())
                .isEqualTo("error: `nowhere` is not graded: cannot read `nowhere`: there is no such file or folder\n");
        assertThat(result.status()).isOne();
    }

    @Test
    void recursionIsGradedRightlyInGradescopesContainer() throws Exception {
        Path assignment = Fixtures.write(
                folder, "a.yml", "lang: lisp\nlimits: {steps: 9000000}\ntests:\n  - expect: {output: 900000}\n");
        String deep = "(defun f (n) (if n (+ 1 (f (- n 1))) 0)) (printi (f 900000))";
        String endless = "(defun f (n) " + "(+ 1 ".repeat(40) + "(f n)" + ")".repeat(40) + ") (printi (f 1))";
        List<String> command = new ArrayList<>(Cli.command(
                "grade",
                assignment,
                Fixtures.write(folder, "deep.lisp", deep),
                Fixtures.write(folder, "endless.lisp", endless),
                Fixtures.write(folder, "again.lisp", endless),
                "--format",
                "csv"));
        command.add(1, "-XX:MaxRAM=768m");

        Grades grades = new Grades(Cli.process(new ProcessBuilder(command), "").out(), "", true);

        assertThat(grades.scores()).containsExactly("1", "0", "0");
        assertThat(grades.report()).contains("stack overflow");
    }
}
