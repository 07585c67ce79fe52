package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;

/** Wrong programs as beginners write them. Each entry of {@code beginners.txt} is a command, its file, and all that is said of it. */
class BeginnersTest {
    @TempDir
    Path folder;

    static Stream<Arguments> entries() {
        return Arrays.stream(Fixtures.read(Fixtures.ROOT.resolve("cli/src/test/resources/beginners.txt"))
                        .split("(?m)^\\$ ", -1))
                .skip(1)
                .map(entry -> Arguments.of(
                        (Object[]) entry.replaceFirst("\n", "\n---\n").split("\n---\n", 3)));
    }

    private Cli.Result run(String input, String command, String program) {
        List<String> words = List.of(command.split(" ", -1));
        return Cli.runWith(
                input,
                words.subList(0, words.size() - 1),
                Fixtures.write(folder, words.get(words.size() - 1), program + "\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("entries")
    void theLineAndTheCauseAreNamed(String command, String program, String expected) {
        Cli.Result result = run("", command, program);
        assertThat(result.error().replace(folder + File.separator, "") + "status " + result.status() + "\n")
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.as|' lw 0 1 n  load 5/ beq 0 0 on/n .fill 5  - the count/on halt'",
                "a.as|' lw 0 1 op/ sw 0 1 slot/slot .fill 0/ halt/op .fill 29360128/mask .fill 12 1100'",
                "a.as|' lw 0 1 one/ beq 0 1 1/ halt/one .fill 1\t\t3'",
                "a.as|' sw 0 0 -32766/n .fill 5'",
                "a.acc|call test/jme done/done: halt/test: cmp #0/ret",
                "a.lmc|INP/BRP up/up LDA one/BRP end/end HLT/one DAT 1",
                "--lang lc3 a.asm|.ORIG x3000/BR GO/N .FILL 3/GO LD R1, N/BRzp END/END HALT/.END",
                "--lang rv32 a.s|li a7, 10/nop/ecall/.data/n: .word 1",
                "a.lisp|(set skip (readchar)) (set _x 1) (set a (array 2)) (aset a 0 65) (print a) (print (+ \"ab\" 1))",
                "a.lisp|(defun id (x) x) (print (id \"a\")) (printi (id 1))"
            })
    void aRightProgramGetsNoWarning(String file, String text) {
        assertThat(run("", "check " + file, text.replace('/', '\n')).error()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "reference", "ir", "truffle", "jvm"})
    void theCauseIsFoundWithTheSameInputAndPlacesOnEveryEngine(String engine) {
        assertThat(run(
                                "0",
                                "run --engine " + engine + " --set n=48 --json a.acc",
                                "ld *5555\nsub *n\nst *n\ndiv *n\nhalt\nn: .word 1")
                        .out())
                .contains("\"line\":3,\"message\":\"`n` is 0, and was last set here by `st *5`\"");
        assertThat(run(
                                "0",
                                "run --engine " + engine + " a.lisp",
                                "(defun f (k) (/ 1 k))\n(printi (f (- (readchar) 48)))")
                        .error())
                .contains("a.lisp:2: in `f`, called here; k = 0");
    }

    @Test
    void aLongRunsLoopIsFoundFromItsEndAndItsFaultIsNotWaitedFor() {
        assertThat(run("", "run --max-steps 50000000 a.as", "\tnoop\ntop\tnoop\n\tbeq 0 0 top")
                        .error())
                .contains("a.as:3: the loop that was running");
        assertThat(run("", "run a.acc", "top: dec *n\nld *n\ncmp #0\njmg top\ndiv *n\nhalt\nn: .word 60000000")
                        .error())
                .contains("too long to go through again");
    }

    @Test
    void aCheckedRunTakesWhatWasSetForWrittenAndNeedsTheReferenceEngine() {
        assertThat(run("", "run --check --set 100=0 a.as", "\tlw 0 1 100\n\thalt")
                        .error())
                .isEmpty();
        assertThat(run("", "run --check --engine jvm a.as", "\thalt").status()).isEqualTo(2);
    }
}
