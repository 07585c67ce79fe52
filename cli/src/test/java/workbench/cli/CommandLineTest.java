package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;

class CommandLineTest {
    private static final Path MULT = Fixtures.example("lc3101/mult.as");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("workbench.cli.Cli#verbs")
    void helpShowsAnExample(String verb) {
        assertThat(Cli.run(verb, "--help").out()).contains("Example:\n  workbench " + verb);
    }

    @Test
    void theVersionIsOneLine() {
        assertThat(Cli.run("--version").out()).matches("workbench \\d+\\.\\d+\\.\\d+\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rnu|did you mean `run`?", "run --engin ir FILE|did you mean `--engine`?",
                        "run FILE --engine fast|--engine is one of",
                "run FILE --max-steps -1|--max-steps takes a whole number", "compile FILE|--target",
                        "run FILE --set mcnd=1|did you mean `mcand`?",
                "run FILE --set reg1=x|neither a label nor a number", "run FILE --show 70000|outside memory",
                        "run FILE --show 5..2|not a range",
                "repl toy|no prompt", "run FILE --profile --engine jvm|truffle",
                        "fuzz --lang toy --assembler x|no assembler to check"
            })
    void aWrongCommandLineSaysWhy(String line, String message) {
        Cli.Result result = Cli.run(Arrays.stream(line.split(" ", -1))
                .map(word -> word.replace("FILE", MULT.toString()))
                .toList());

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.error()).contains(message);
    }

    @Test
    void aFileThatIsNoTextIsRefusedWithTheCause() {
        assertThat(Cli.run("run", folder.resolve("none.as"))).satisfies(result -> refuses(result, "no such file"));
        assertThat(Cli.run("run", folder)).satisfies(result -> refuses(result, "it is a folder"));
        assertThat(Cli.run("run", Fixtures.write(folder, "binary.as", "\177ELF\0\0")))
                .satisfies(result -> refuses(result, "NUL bytes"));
        assertThat(Cli.run("run", Fixtures.write(folder, "huge.lisp", " ".repeat(Source.MOST_BYTES + 1))))
                .satisfies(result -> refuses(result, "16 MiB"));
        assertThat(Cli.run("run", Fixtures.write(folder, "deep.lisp", "(- ".repeat(2001) + "1" + ")".repeat(2001))))
                .satisfies(result -> refuses(result, "2000 deep"));
    }

    private static void refuses(Cli.Result result, String cause) {
        assertThat(result.status()).isOne();
        assertThat(result.error()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "euler2.lisp",
                "lc3101/mult.as",
                "acc/countdown.acc",
                "toy/squares.toy",
                "hw1/sum.hw1",
                "sm275/average.sma"
            })
    void theContentTellsTheLanguage(String example) {
        Path renamed = Fixtures.write(folder, "test.as.4.2.1", Fixtures.read(Fixtures.example(example)));

        assertThat(Cli.run("run", renamed))
                .isEqualTo(Cli.run("run", Fixtures.example(example)))
                .extracting(Cli.Result::status)
                .isEqualTo(0);
    }

    @Test
    void unclearContentAsksForTheLanguage() {
        assertThat(Cli.run("run", Fixtures.write(folder, "notes.txt", "dear grader"))
                        .error())
                .contains("--lang");
    }

    @Test
    void placesAreSetAndShown() {
        assertThat(Cli.run(
                                "run",
                                "--set",
                                "mcand=-2",
                                MULT,
                                "--set",
                                "14=0x10",
                                "--show",
                                "reg1..reg2",
                                "--show",
                                "mcand..mplier",
                                "--show",
                                "one")
                        .out())
                .endsWith("reg1 -32\nreg2 -65536\n13 -2\n14 16\none 1\n");
    }

    @Test
    void jsonReplacesTheOutputAndKeepsTheStatus() {
        Cli.Result result =
                Cli.run("run", Fixtures.example("acc/countdown.acc"), "--json", "--max-steps", 5, "--show", "digit");

        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out()).isEqualTo("""
                {"stop":"step-limit","message":"the limit of 5 steps was reached","output":"9","steps":5,"ticks":13,"pc":5,\
                "registers":{"acr":57,"ipr":5,"adr":9,"dar":56,"spr":8191,"flr":1},"shown":{"digit":56}}
                """);
    }

    @Test
    void statsGoToStandardError() {
        assertThat(Cli.run("run", MULT, "--stats").error()).matches("steps 116\ntime \\d+ ms\nengines reference\n");
    }

    @Test
    void anInputThatLacksItsFinalNewlineGetsAWarning() {
        assertThat(Cli.run("run", Fixtures.example("greeting.lisp"), "-i", Fixtures.write(folder, "name", "Ada")))
                .isEqualTo(new Cli.Result(
                        0,
                        "What is your name? ",
                        "warning: the input ended inside a line: it lacks its final newline\n"));
    }

    @Test
    void theOutputIsNamedAfterTheSourceAndTheCourseGetsItsReport() {
        Path source = Fixtures.write(folder, "my.euler.lisp", Fixtures.read(Fixtures.example("euler2.lisp")));

        assertThat(Cli.run("compile", "--target", "acc", source).out()).matches("LoC: 11 code instr: \\d+\n");
        assertThat(Cli.run("run", folder.resolve("my.euler.json")).out()).isEqualTo("4613732\n");
        assertThat(Cli.run("compile", "--target", "acc", source, "-o", "-").error())
                .startsWith("LoC: 11");
    }

    @Test
    void anOutputNeverReplacesTheSourceEvenThroughALink() throws IOException {
        Path source = Fixtures.write(folder, "a.as", "\thalt\n");

        assertThat(Cli.run("assemble", source, Files.createSymbolicLink(folder.resolve("a.mc"), source))
                        .error())
                .contains("would replace the source");
        assertThat(Cli.run("compile", "--target", "lc3101", "--emit", "asm", source)
                        .status())
                .isEqualTo(2);
        assertThat(source).hasContent("\thalt\n");
    }

    @Test
    void aReplacedOutputIsAsPrivateAsTheOldOne() throws IOException {
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rw-------");
        Path old = Files.setPosixFilePermissions(Fixtures.write(folder, "mult.mc", "old"), ownerOnly);

        assertThat(Cli.run("assemble", MULT, old).status()).isZero();
        assertThat(old).content().doesNotContain("old");
        assertThat(Files.getPosixFilePermissions(old)).isEqualTo(ownerOnly);
    }

    @Test
    void aFailureLeavesNoFileBehind() {
        Path wrong = Fixtures.write(folder, "wrong.as", "\toops\n");

        assertThat(Cli.run("assemble", wrong, folder.resolve("out.mc")).status())
                .isOne();
        assertThat(Cli.run("assemble", MULT, folder.resolve("no/such/out.mc")).error())
                .contains("cannot write");
        assertThat(Fixtures.files(folder)).containsExactly(wrong);
    }

    @Test
    void checkGoesOnAfterAFileThatCannotBeRead() {
        assertThat(Cli.run("check", folder.resolve("none.as"), Fixtures.write(folder, "b.as", "\toops\n"), "--json")
                        .out())
                .contains("\"unreadable\"", "\"unknown-opcode\"");
    }

    @Test
    void moreMemoryLetsRecursionGoDeeper() {
        Path image = folder.resolve("deep.json");
        Cli.runWith(
                "(defun down (n) (if n (+ 1 (down (- n 1))) 0)) (printi (down 9000))",
                "compile",
                "--lang",
                "lisp",
                "--target",
                "acc",
                "-o",
                image);

        assertThat(Cli.run("run", image).error()).contains("stack overflow");
        assertThat(Cli.run("run", image, "--memory", 50_000).out()).isEqualTo("9000");
    }

    @Test
    void impossibleQuestionsAreRefused(@TempDir Path folder) {
        assertThat(Cli.run("worksheet", "--seed", 1, "--sheets", 1, "--questions", 1, "--max-cycles", 8, "-o", folder)
                        .error())
                .contains("found no further question of 8 cycles");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void mutateFailsASuiteThatMissesAMutant(@TempDir Path folder) {
        assertThat(Cli.run("mutate", "simulator", Fixtures.write(folder, "halt.as", "\thalt\n"))
                        .status())
                .isOne();
        assertThat(Cli.run(
                                "mutate",
                                "simulator",
                                Fixtures.files(Fixtures.example("grading/submission/simulator-tests")))
                        .status())
                .isZero();
    }

    @Test
    void theProfileCountsLispLines() {
        String text =
                "(defun down (n)\n  (if n (down (- n 1))\n      (printi 0)))\n; a comment\n(defun unused ()\n  1)\n(down 3)\n";

        assertThat(Cli.runWith(text, "run", "--lang", "lisp", "--profile")
                        .error()
                        .replaceAll(" +", " "))
                .contains(
                        " 4 1 | (defun down",
                        " 4 2 |",
                        " 1 3 |",
                        "\n 4 | ; a comment",
                        " 0 5 |",
                        " 1 7 |",
                        "hottest lines:\n 4 1 |",
                        "never reached: 5-6\n");
    }

    @Test
    void theProfileOfAMachineAddsUpToItsSteps() {
        String profile =
                Cli.run("run", Fixtures.example("lc3101/mult.as"), "--profile").error();

        assertThat(Pattern.compile("(?m)^ +(\\d+) +\\d+ \\|")
                        .matcher(profile.substring(0, profile.indexOf("hottest")))
                        .results()
                        .mapToInt(row -> Integer.parseInt(row.group(1)))
                        .sum())
                .isEqualTo(116);
        assertThat(profile).endsWith("never reached: none\n");
    }

    @Test
    void jsonCountsLinesAndColumnsFromOne() {
        assertThat(Cli.runWith("again beq 0 0 agian\n", "check", "--lang", "lc3101", "--json")
                        .out())
                .isEqualTo("""
                [{"file":"<stdin>","line":1,"column":15,"endLine":1,"endColumn":20,"severity":"error","code":"undefined-label",\
                "message":"no label is named `agian`","help":"did you mean `again`?"}]
                """);
    }

    @Test
    void anotherEncodingIsHarmlessInACommentAndNamedElsewhere() {
        Charset latin = StandardCharsets.ISO_8859_1;

        assertThat(Cli.runWith(new ByteArrayInputStream("(printi 1) ; café".getBytes(latin)), "run", "--lang", "lisp")
                        .out())
                .isEqualTo("1");
        assertThat(Cli.runWith(new ByteArrayInputStream("(print \"café\")".getBytes(latin)), "run", "--lang", "lisp")
                        .error())
                .contains("not valid UTF-8");
    }

    @ParameterizedTest
    @MethodSource("workbench.frontend.Fixtures#languages")
    void anEmptyFileIsNeverPassedOverInSilence(RegisteredLanguage language) {
        assertThat(Cli.run("check", "--lang", language.name()).error()).containsPattern("^(error|warning): ");
    }
}
