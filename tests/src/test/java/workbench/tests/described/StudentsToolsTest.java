package workbench.tests.described;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

/** Students' assemblers and simulators for described machines: a right one passes, and a planted bug is found. */
@Tag("long")
class StudentsToolsTest {
    @TempDir
    Path folder;

    private Cli.Result fuzz(String language, String option, String script, String arguments, int count) {
        assumeTrue(Fixtures.isInstalled("python3"), "the tools are in Python");
        Path path = Fixtures.RESOURCES.resolve("tools/" + script).toAbsolutePath();
        return Cli.run(
                "fuzz",
                "--lang",
                language,
                option,
                "python3 '" + path + "' " + arguments,
                "--count",
                count,
                "--out",
                folder,
                "--timeout",
                30);
    }

    @ParameterizedTest
    @CsvSource({
        "hack, --assembler, hack_assembler.py, {in} {out}, D-|-D",
        "lc3, --simulator, lc3_simulator.py, {in}, NOT"
    })
    void aRightToolPassesAndAWrongOneIsCaught(
            String language, String option, String script, String arguments, String suspect) {
        Cli.Result right = fuzz(language, option, script, arguments, 40);
        assertThat(right.out()).contains("40 runs compared");
        assertThat(right.status()).as(right.out()).isZero();

        assertThat(fuzz(language, option, script, arguments + " bug", 30).status())
                .isOne();
        assertThat(Fixtures.files(folder))
                .filteredOn(file -> file.toString().endsWith(".asm"))
                .isNotEmpty()
                .allSatisfy(found -> assertThat(Fixtures.read(found)).containsPattern(suspect));
    }

    @ParameterizedTest
    @CsvSource({"lc3, --assembler, assemble --lang lc3 {in} {out}", "rv32, --simulator, run --lang rv32 {in}"})
    void ourOwnVerbsPassAsTools(String language, String option, String verb) {
        String command =
                Cli.command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" ")) + " " + verb;
        Cli.Result result =
                Cli.run("fuzz", "--lang", language, option, command, "--count", 2, "--timeout", 60, "--out", folder);
        assertThat(result.out()).contains("2 runs compared");
        assertThat(result.status()).as(result.out()).isZero();
    }

    @Test
    void aFindingOnAnOwnMachineIsReplayedWithItsDescription() {
        Path stack = Fixtures.example("machines/stack.isa");
        assertThat(Cli.run("fuzz", "--machine", stack, "--simulator", "false {in}", "--count", 1, "--out", folder)
                        .out())
                .contains(".stk --machine " + stack);
    }

    @Test
    void aMachineThatCannotHaltIsToldWhatItLacks() {
        Path endless = Fixtures.write(folder, "a.isa", "machine m\nmemory mem: 64 words of 8 bits\n\"wait\" [1:8] { }");
        assertThat(Cli.run("fuzz", "--machine", endless, "--simulator", "true {in}", "--out", folder)
                        .error())
                .contains("give its description an `ending`");
    }

    @Test
    void aSimulatorOfTheSecondEditionWithItsOwnWordsIsRight() {
        assertThat(fuzz("lc3", "--simulator", "lc3_simulator.py", "{in} second", 60)
                        .out())
                .contains("60 runs compared, 0.0% skipped; no programs");
    }

    private Cli.Result diff(String language, String text, String printed, Object... options) {
        Path output = Fixtures.write(folder, "printed.txt", printed);
        return Cli.run(
                "diff",
                Fixtures.write(folder, "a.txt", text.replace(" / ", "\n")),
                "--lang",
                language,
                "-i",
                Fixtures.write(folder, "in.txt", "7\n"),
                "--simulator",
                "sh -c 'test $(wc -c < $0) -gt 4 && cat \"" + output + "\"; true' {in}",
                List.of(options));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lc3|.ORIG x3000 / GETC / ADD R0,R7,#0 / OUT / HALT|uses `R7` where simulators leave different values",
                "lc3|.ORIG x3000 / ADD R0,R0,#9 / LEA R1,#0 / BRp #0 / OUT / HALT|uses the condition codes",
                "lc3|.ORIG x3000 / LDR R0,R1,#0 / OUT / HALT|reaches the reserved address x0000",
                "lc3|.ORIG x3000 / LDI R0,#2 / OUT / HALT / .FILL xFE02|uses a device register",
                "lc3|.ORIG x3000 / NOP / OUT / HALT|uses `NOP`",
                "lc3|.ORIG x3000 / GETC / GETC / GETC / HALT|reads past the end of its input",
                "marie|JnS f / f, HEX 0 / Output / Halt|uses `AC`",
                "marie|Skipcond 0C00 / Output / Halt|Skipcond 0C00",
                "lmc|SUB one / OUT / HLT / one DAT 1|uses a negative accumulator"
            })
    void whatADescriptionLeavesOpenIsASkip(String language, String text, String reason) {
        assertThat(diff(language, text, "?").out()).contains("skipped", reason);
        assertThat(diff(language, text, "?", "--beyond-course").out()).contains("DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"lmc|INP / HLT / DAT 1|Number? ", "marie|Input / Halt|> "})
    void aPromptMayBeTheLastThingThatASimulatorPrints(String language, String text, String prompt) {
        assertThat(diff(language, text, prompt).out()).contains("agrees");
    }

    @Test
    void whatComesBeforeThatIsJudged() {
        assertThat(diff("lc3", ".ORIG x3000 / GETC / OUT / ADD R0,R7,#0 / HALT", "8")
                        .out())
                .contains("DIFFERS");
    }

    @Test
    void aHackAssemblerMayWriteBesideItsSourceAndCatchNothing() {
        String script = "python3 '"
                + Fixtures.RESOURCES.resolve("tools/hack_assembler.py").toAbsolutePath() + "' {in} program.hack";
        assertThat(Cli.run(
                                "fuzz",
                                "--course",
                                "nand2tetris",
                                "--assembler",
                                script,
                                "--count",
                                20,
                                "--timeout",
                                30,
                                "--out",
                                folder)
                        .out())
                .contains("100.0% assembled", "20 runs compared, 0.0% skipped; no programs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rv32|--simulator|add,addi|must include `ecall`",
                "lc2k|--simulator|add,lw|must include `halt`",
                "lc3|--assembler|add,sub|not `sub`",
                "hack|--assembler|add|has no mnemonics",
                "lisp|--compiler|defun|has no mnemonics"
            })
    void instructionsThatCannotServeAreRefused(String language, String tool, String instructions, String reason) {
        Cli.Result result = Cli.run("fuzz", "--lang", language, tool, "true {in}", "--instructions", instructions);
        assertThat(result.error()).contains(reason);
        assertThat(result.status()).isEqualTo(2);
    }
}
