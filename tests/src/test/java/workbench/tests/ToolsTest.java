package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.tools.CommandException;
import workbench.tools.diff.ToolCommand;

/** Someone else's assembler, simulator and compiler. The first two are the example submission's, with a bug planted. */
@Tag("long")
class ToolsTest {
    @TempDir
    Path folder;

    private String build(String name, String right, String wrong) throws Exception {
        assumeTrue(Fixtures.isInstalled("cc"), "the example tools are in C");
        String text = Fixtures.read(Fixtures.example("grading/submission/" + name + ".c"));
        assertThat(text).contains(right);
        Path source = Fixtures.write(folder, name + ".c", text.replace(right, wrong));
        assertThat(Cli.process(
                                new ProcessBuilder(
                                        "cc", "-o", folder.resolve(name).toString(), source.toString()),
                                "")
                        .error())
                .isEmpty();
        return "'" + folder.resolve(name) + "' {in}";
    }

    private Cli.Result fuzz(String language, String option, String command, int count) {
        return Cli.run(
                "fuzz",
                "--lang",
                language,
                option,
                command,
                "--count",
                count,
                "--out",
                folder.resolve("found"),
                "--timeout",
                10);
    }

    private List<Path> found(String extension) {
        return Fixtures.files(folder.resolve("found")).stream()
                .filter(file -> file.toString().endsWith(extension))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(unsigned) reg[a] + reg[b]; (unsigned) reg[a] - reg[b]; add",
                "reg[ %d ] %d; reg[ %d ] %u; (lw|nand|add)",
                "~(reg[a] & reg[b]); ~(reg[a] | reg[b]); nand",
                "reg[b] = *at((unsigned) reg[a] + offset); reg[b] = *at((unsigned) reg[a] + offset + pc); lw",
                "*at((unsigned) reg[a] + offset) = reg[b]; *at((unsigned) reg[a] + offset) = reg[a]; sw",
                "pc += offset; pc += offset & 0x7FFF; beq",
                "reg[b] != 0; reg[b] > 0; cmov",
                "reg[d] = reg[a]; reg[d] = a; cmov"
            })
    void oneWrongInstructionIsFoundAndShrunkToTenLines(String right, String wrong, String instruction)
            throws Exception {
        Cli.Result result = fuzz("lc3101", "--simulator", build("simulate", right, wrong), 60);

        assertThat(result.status()).isOne();
        assertThat(result.out())
                .containsPattern(
                        "(a value is wrong after|the output stops after|may also be in) step \\d+, which executed `"
                                + instruction + " ")
                .contains("expected: ", "actual:   ");
        assertThat(found(".as"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Fixtures.read(file).lines()).hasSizeLessThanOrEqualTo(10));
    }

    @Test
    void aFindingComesWithTheCommandThatReplaysIt() throws Exception {
        fuzz("lc3101", "--simulator", build("simulate", "\\tpc %d", " pc %d"), 3);
        String report = Fixtures.read(found(".txt").get(0));
        List<String> replay = ToolCommand.parse(
                        report.substring(report.indexOf("replay: workbench ") + "replay: workbench ".length()), folder)
                .words();

        Cli.Result again = Cli.run(replay);

        assertThat(again.status()).isOne();
        assertThat(again.out())
                .contains("wrong format", "the format differs before the first step", "\"\\tpc 0\\n\"", "\" pc 0\\n\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(int) (last & 0xFFFF); (int) last; the word at address",
                "last > 32767; last > 40000; does not fit in 16 bits",
                "fail(\"duplicate label\", line->label); used += 0; is defined twice",
                "fail(\"unknown opcode\", line->opcode); return 0; has no opcode",
                "fail(\"undefined label\", field); return 0; no label is named"
            })
    void anAssemblersBugIsFoundAndShrunk(String right, String wrong, String report) throws Exception {
        Cli.Result result = fuzz("lc3101", "--assembler", build("assemble", right, wrong) + " {out}", 100);

        assertThat(result.out()).contains(report);
        assertThat(found(".as"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Fixtures.read(file).lines()).hasSizeLessThanOrEqualTo(2));
    }

    @ParameterizedTest
    @CsvSource({
        "toy, --simulator, run --lang toy",
        "sm275, --simulator, repl sm275",
        "hw1, --simulator, run {in}",
        "acc, --simulator, simulate {in}",
        "lc2k, --simulator, simulate --lang lc2k {in}",
        "lisp, --compiler, compile --target acc {in} -o {out}"
    })
    void ourOwnVerbsPassAsTools(String language, String option, String verb) {
        String command =
                Cli.command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" ")) + " " + verb;

        Cli.Result result =
                Cli.run("fuzz", "--lang", language, option, command, "--count", 2, "--timeout", 60, "--out", folder);

        assertThat(result.out()).contains("2 runs compared");
        assertThat(result.status()).as(result.out()).isZero();
    }

    @Test
    void aWrongImageIsShownByItsOutput() {
        Path halt = Fixtures.write(folder, "halt.json", "[{\"tag\": \"INSTRUCTION\", \"instr\": {\"op\": \"halt\"}}]");

        assertThat(Cli.run("diff", Fixtures.example("hello.lisp"), "--compiler", "cp " + halt + " {out}")
                        .out())
                .contains("wrong output", "expected: \"Hello, world!\\n\"", "actual:   nothing more");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"yes|flood", "sh -c 'kill -SEGV $$'|segmentation fault", "false|exit status was 1"})
    void aToolThatMisbehavesIsAFinding(String command, String report) {
        Cli.Result result = Cli.run("diff", Fixtures.example("lc3101/mult.as"), "--simulator", command);

        assertThat(result.status()).isOne();
        assertThat(result.out()).contains(report);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sleep 600 & echo $! > PID; wait|did not end within 1 s",
                "sleep 600 & echo $! > PID; kill -SEGV $$|segmentation fault",
                "(sleep 600 & echo $! > PID)|the output stops"
            })
    void aToolsChildrenAreStoppedWithIt(String script, String report) throws InterruptedException {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "only Linux can find a child whose parent has ended");
        Path pid = folder.resolve("pid");

        Cli.Result result = Cli.run(
                "diff",
                Fixtures.example("lc3101/mult.as"),
                "--timeout",
                1,
                "--simulator",
                "sh -c '" + script.replace("PID", pid.toString()) + "'");

        assertThat(result.out()).contains(report);
        assertEnds(pid);
    }

    @ParameterizedTest
    @CsvSource({"diff, ../examples/lc3101/mult.as", "fuzz, --lang=lc3101"})
    void endingTheWorkbenchEndsTheToolAndLeavesNoScratchFolder(String verb, String subject) throws Exception {
        Path pid = folder.resolve("pid");
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        List<String> command = new ArrayList<>(Cli.command(
                verb,
                subject,
                "--timeout",
                600,
                "--simulator",
                "sh -c 'sleep 600 & echo $! > $$; mv $$ " + pid + "; wait'"));
        command.add(1, "-Djava.io.tmpdir=" + scratch);
        Process workbench = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .start();
        while (!Files.exists(pid) && workbench.isAlive()) {
            Thread.sleep(20);
        }

        workbench.destroy();
        workbench.waitFor();

        assertEnds(pid);
        assertThat(scratch).isEmptyDirectory();
        assertThat(Fixtures.read(folder.resolve("out"))).doesNotContain("crash");
    }

    /** A signal takes a moment to arrive, and a process that has died has no command. */
    private static void assertEnds(Path pid) throws InterruptedException {
        Supplier<Optional<String>> child =
                () -> ProcessHandle.of(Long.parseLong(Fixtures.read(pid).strip()))
                        .flatMap(process -> process.info().command());
        for (int tries = 0; tries < 200 && child.get().isPresent(); tries++) {
            Thread.sleep(50);
        }
        assertThat(child.get()).isEmpty();
    }

    @Test
    void aCommandThatCannotStartIsAUsageError() {
        assertThat(fuzz("lc3101", "--simulator", "./no-such-tool {in}", 5))
                .isEqualTo(new Cli.Result(2, "", "error: cannot start `./no-such-tool`: no such file or directory\n"));
    }

    @Test
    void wordsAreSplitOnceAndPathsKeepTheirMeaning() throws CommandException {
        Fixtures.write(folder, "my tools/sim.py", "");

        assertThat(ToolCommand.parse("python3 'my tools/sim.py' --lib=./my\\ tools \"$HOME; x\" {in}", folder)
                        .words())
                .containsExactly(
                        "python3", folder + "/my tools/sim.py", "--lib=" + folder + "/./my tools", "$HOME; x", "{in}");
    }
}
