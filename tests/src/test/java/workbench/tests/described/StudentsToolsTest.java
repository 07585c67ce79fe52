package workbench.tests.described;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

/** Students' assemblers and simulators for described machines: a right one passes, and a planted bug is found. */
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
}
