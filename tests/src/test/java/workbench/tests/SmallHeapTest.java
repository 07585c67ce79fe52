package workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

/** Large programs and long runs, each in a process whose heap is too small for any waste. */
@Tag("long")
@Timeout(120)
class SmallHeapTest {
    @TempDir
    Path folder;

    @Test
    void compiledPiecesOfALongProgramDoNotFillTheHeap() throws Exception {
        Path source = Fixtures.write(
                folder, "long.toy", "MOV R1 1\n" + "ADD R0 R0 R1\n".repeat(100_000) + "PRINT R0\nEXIT\n");
        List<String> command = new ArrayList<>(Cli.command("run", source, "--engine", "ir", "--max-steps", "0"));
        command.add(1, "-Xmx48m");
        assertThat(Cli.process(new ProcessBuilder(command), "")).isEqualTo(new Cli.Result(0, "100000\n", ""));
    }

    @Test
    void aProgramThatIsTooLargeToCompileInTheHeapIsInterpreted() throws Exception {
        Path source = Fixtures.write(folder, "large.lisp", "(set a (+ a 1))\n".repeat(50_000) + "(printi a)");
        List<String> command = new ArrayList<>(Cli.command("run", source));
        command.add(1, "-Xmx64m");

        assertThat(Cli.process(new ProcessBuilder(command), "").out()).isEqualTo("50000");
        command.addAll(List.of("--engine", "jvm"));
        assertThat(Cli.process(new ProcessBuilder(command), "").error())
                .startsWith("error: out of memory; give Java more");
    }

    @Test
    void aFunctionOfMegabytesIsReadInASmallHeap() throws Exception {
        String text = "(defun f (a) (progn" + " (set a (+ a 1))".repeat(100_000) + ")) (printi (f 0))";
        List<String> command = new ArrayList<>(Cli.command("run", Fixtures.write(folder, "long.lisp", text)));
        command.add(1, "-Xmx80m");

        assertThat(Cli.process(new ProcessBuilder(command), "")).isEqualTo(new Cli.Result(0, "100000", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7 ", "? ", "\"\""})
    void megabytesOfWhatIsNotLispGetErrorsInASmallHeap(String atom) throws Exception {
        List<String> command =
                new ArrayList<>(Cli.command("check", Fixtures.write(folder, "data.lisp", atom.repeat(2_000_000))));
        command.add(1, "-Xmx64m");

        assertThat(Cli.process(new ProcessBuilder(command), "").error())
                .contains("data.lisp:1:1")
                .doesNotContain("out of memory");
    }

    @Test
    void aMillionWrongLinesOfAScriptRunInASmallHeap() throws Exception {
        List<String> command =
                new ArrayList<>(Cli.command("run", Fixtures.write(folder, "a.sma", "?\n".repeat(1_000_000))));
        command.add(1, "-Xmx64m");

        assertThat(Cli.process(new ProcessBuilder(command), "")
                        .out()
                        .lines()
                        .filter("???"::equals)
                        .count())
                .isEqualTo(1_000_000);
    }

    @Test
    void aMillionStepsComeBackInASmallHeap(@TempDir Path work) throws Exception {
        List<String> command = new ArrayList<>(Cli.command(
                "debug", Fixtures.write(work, "busy.acc", "again: inc *n\nld *n\npush\npop\njmp again\nn: .word 0")));
        command.add(1, "-Xmx160m");

        assertThat(Cli.process(new ProcessBuilder(command), "si 1500000\nrsi 1000000\np n\nrc\n")
                        .out())
                .containsSubsequence("step 500000,", "n = 100000", "no earlier step is kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--pipeline", "--cache=2,2,2", "--pipeline --explain", "--cache=2,2,2 --explain"})
    void theLaterProjectsAreTracedInASmallHeap(String options) throws Exception {
        Path endless = Fixtures.write(folder, "endless.as", "top\tlw 0 1 top\n\tsw 0 1 99\n\tbeq 0 0 top\n");
        List<String> command = new ArrayList<>(Cli.command("simulate", endless));
        command.addAll(List.of(options.split(" ", -1)));
        command.add(1, "-Xmx32m");
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("1000000");
        assertThat(process.waitFor()).isEqualTo(4);
    }
}
