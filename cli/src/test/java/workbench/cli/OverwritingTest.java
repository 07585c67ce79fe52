package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static workbench.tools.grade.Grades.ANSWER_TEST;
import static workbench.tools.grade.Grades.RIGHT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.tools.submission.Archives;

/** No slip loses work, and every verb can still be run twice. */
class OverwritingTest {
    @TempDir
    Path folder;

    private Cli.Result run(String command) {
        return Cli.run(Arrays.stream(command.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toList());
    }

    private void writeFiles() {
        Archives.unpacked(
                folder,
                "a.as",
                RIGHT,
                "a.lisp",
                "(defun f (n) (if n (f (- n 1)) 7)) (set x (readchar)) (printi (f x))",
                "a.yml",
                ANSWER_TEST,
                "a.hw1",
                "1 5 0",
                "b.as",
                "\thalt\n",
                "b.txt",
                RIGHT,
                "b.acc",
                "halt\n",
                "b.ir",
                Fixtures.read(Fixtures.example("ir/digits.ir")),
                "b.hw1",
                "1\n5\n0\n",
                "b.c",
                "int main;",
                "b.zip",
                Archives.zip("answer.as", RIGHT),
                "b.mc",
                "25165824\n",
                "c.mc",
                "16842751\n",
                "b.json",
                "[{\"tag\": \"INSTRUCTION\", \"instr\": {\"op\": \"halt\"}}]",
                "student/answer.as",
                RIGHT,
                "student/notes",
                "mine",
                "exam/key.html",
                "<p>my own key</p>");
    }

    @ParameterizedTest
    @CsvSource({
        "assemble @a.as @b.as, b.as",
        "assemble @a.as @b.txt, b.txt",
        "assemble @a.as @b.hw1, b.hw1",
        "assemble @a.as @b.c, b.c",
        "assemble @a.as @b.zip, b.zip",
        "disassemble @a.as -o @b.as, b.as",
        "disassemble @a.as -o @b.mc, b.mc",
        "compile --target lc3101 --emit asm @a.lisp, a.as",
        "compile --target acc --emit asm @a.lisp -o @b.acc, b.acc",
        "compile --target ir @a.lisp -o @b.ir, b.ir",
        "compile --target acc @a.lisp -o @a.yml, a.yml",
        "compile --target jvm @a.lisp -o @b.zip, b.zip",
        "grade @a.yml -o @a.as @b.as, a.as",
        "grade @a.yml -o @b.zip @a.as, b.zip",
        "grade @a.yml -o @b.json @a.as, b.json",
        "grade @a.yml @student -o @student/notes, student/notes",
        "grade @a.yml --gradescope-bundle @b.zip, b.zip",
        "worksheet --seed 1 --sheets 1 -o @exam, exam/key.html"
    })
    void aSourceSurvivesASlip(String command, String survivor) throws IOException {
        writeFiles();
        byte[] before = Files.readAllBytes(folder.resolve(survivor));

        Cli.Result result = run(command);

        assertThat(result.error()).contains("would replace");
        assertThat(result.status()).isEqualTo(2);
        assertThat(folder.resolve(survivor)).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource({
        "assemble @a.as @out.mc, assemble @b.as @out.mc",
        "assemble @a.as @out --hex, assemble @b.as @out",
        "assemble @b.acc @out.txt, assemble @b.acc @out.txt",
        "disassemble @a.as -o @out.as, disassemble @c.mc -o @out.as",
        "disassemble @b.mc -o @out.as, disassemble @b.mc -o @out.as",
        "disassemble @a.hw1 -o @out.hw1, disassemble @b.hw1 -o @out.hw1",
        "compile --target lc3101 --emit asm @a.lisp -o @out.as, compile -O0 --target lc3101 --emit asm @a.lisp -o @out.as",
        "compile --target acc --emit asm @a.lisp, compile -O0 --target acc --emit asm @a.lisp",
        "compile --target jvm --emit asm @a.lisp, compile -O0 --target jvm --emit asm @a.lisp",
        "compile --target ir @a.lisp, compile -O0 --target ir @a.lisp",
        "compile --target ir @a.as, compile -O0 --target ir @a.as",
        "compile --target jvm @a.lisp, compile -O0 --target jvm @a.lisp",
        "compile --target acc @a.lisp, compile -O0 --target acc @a.lisp",
        "grade @a.yml @student -o @student/grades --format csv, grade @a.yml @student -o @student/grades",
        "grade @a.yml @b.as -o @out.json --format json, grade @a.yml @a.as -o @out.json --format junit",
        "worksheet --seed 1 --sheets 1 -o @out, worksheet --seed 2 --sheets 2 -o @out"
    })
    void aVerbReplacesWhatItWroteEarlier(String first, String second) {
        writeFiles();

        assertThat(List.of(run(first), run(second), run(first))).allMatch(result -> result.status() == 0);
    }

    @Test
    void aFindingThatTheStudentHasEditedIsKept() {
        Path edited = Fixtures.write(folder, "found/lc3101-1.as", RIGHT);

        assertThat(run("fuzz --lang lc3101 --simulator false --count 1 --out @found")
                        .out())
                .contains("lc3101-1-2.as");
        assertThat(edited).hasContent(RIGHT);
    }
}
