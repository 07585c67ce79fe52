package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.text.Source;

class CommandLineTest {
    private static final Path MULT = Cli.example("lc3101/mult.as");

    @TempDir
    Path folder;

    static List<String> verbs() {
        return Cli.run("--help")
                .out()
                .lines()
                .filter(line -> line.matches("  \\w+  +[A-Z].*"))
                .map(line -> line.strip().split(" ", 2)[0])
                .toList();
    }

    @ParameterizedTest
    @MethodSource("verbs")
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
        assertThat(Cli.run("run", Cli.write(folder, "binary.as", "\177ELF\0\0")))
                .satisfies(result -> refuses(result, "NUL bytes"));
        assertThat(Cli.run("run", Cli.write(folder, "huge.lisp", " ".repeat(Source.MOST_BYTES + 1))))
                .satisfies(result -> refuses(result, "16 MiB"));
        assertThat(Cli.run("run", Cli.write(folder, "deep.lisp", "(- ".repeat(2001) + "1" + ")".repeat(2001))))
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
        Path renamed = Cli.write(folder, "test.as.4.2.1", Cli.read(Cli.example(example)));

        assertThat(Cli.run("run", renamed))
                .isEqualTo(Cli.run("run", Cli.example(example)))
                .extracting(Cli.Result::status)
                .isEqualTo(0);
    }

    @Test
    void unclearContentAsksForTheLanguage() {
        assertThat(Cli.run("run", Cli.write(folder, "notes.txt", "dear grader")).error())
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
                Cli.run("run", Cli.example("acc/countdown.acc"), "--json", "--max-steps", 5, "--show", "digit");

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
        assertThat(Cli.run("run", Cli.example("greeting.lisp"), "-i", Cli.write(folder, "name", "Ada")))
                .isEqualTo(new Cli.Result(
                        0,
                        "What is your name? ",
                        "warning: the input ended inside a line: it lacks its final newline\n"));
    }

    @Test
    void theOutputIsNamedAfterTheSourceAndTheCourseGetsItsReport() {
        Path source = Cli.write(folder, "my.euler.lisp", Cli.read(Cli.example("euler2.lisp")));

        assertThat(Cli.run("compile", "--target", "acc", source).out()).matches("LoC: 11 code instr: \\d+\n");
        assertThat(Cli.run("run", folder.resolve("my.euler.json")).out()).isEqualTo("4613732\n");
        assertThat(Cli.run("compile", "--target", "acc", source, "-o", "-").error())
                .startsWith("LoC: 11");
    }

    @Test
    void anOutputNeverReplacesTheSourceEvenThroughALink() throws IOException {
        Path source = Cli.write(folder, "a.as", "\thalt\n");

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
        Path old = Files.setPosixFilePermissions(Cli.write(folder, "mult.mc", "old"), ownerOnly);

        assertThat(Cli.run("assemble", MULT, old).status()).isZero();
        assertThat(old).content().doesNotContain("old");
        assertThat(Files.getPosixFilePermissions(old)).isEqualTo(ownerOnly);
    }

    @Test
    void aFailureLeavesNoFileBehind() {
        Path wrong = Cli.write(folder, "wrong.as", "\toops\n");

        assertThat(Cli.run("assemble", wrong, folder.resolve("out.mc")).status())
                .isOne();
        assertThat(Cli.run("assemble", MULT, folder.resolve("no/such/out.mc")).error())
                .contains("cannot write");
        assertThat(Cli.files(folder)).containsExactly(wrong);
    }

    @Test
    void checkGoesOnAfterAFileThatCannotBeRead() {
        assertThat(Cli.run("check", folder.resolve("none.as"), Cli.write(folder, "b.as", "\toops\n"), "--json")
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
}
