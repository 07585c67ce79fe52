package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;

/** The command line around descriptions. */
class DescribedMachinesTest {
    private static final Path STACK = Fixtures.example("machines/stack.isa");

    @TempDir
    Path folder;

    @Test
    void anLc3ObjectFileIsBigEndianWithItsOriginFirstAndRuns() throws IOException {
        Path source = Fixtures.write(folder, "a.asm", ".ORIG x4100\nLD R0, C\nOUT\nHALT\nC .FILL x41\n.END\n");
        Path object = folder.resolve("a.obj");
        for (int again = 0; again < 2; again++) {
            assertThat(Cli.run("assemble", source, object).status()).isZero();
        }
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(object))).isEqualTo("41002002f021f0250041");
        assertThat(Cli.run("run", object, "--set", "x4103=x42", "--show", "r0").out())
                .startsWith("B\n")
                .endsWith("r0 66\n");

        Files.write(object, new byte[] {0x30, 0, 0x10});
        assertThat(Cli.run("run", object).error()).contains("it ends within a word");
    }

    @Test
    void sectionsAreListedAsJson() {
        assertThat(Cli.runWith(
                                ".data\n.byte 1, 255\n.text\nli a0, -1",
                                "assemble",
                                "--lang",
                                "rv32",
                                "--json",
                                "-",
                                "-")
                        .out())
                .contains("{\"origin\":4194304,\"words\":[4293920019]}", "{\"origin\":268500992,\"words\":[65281]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "ir", "truffle", "jvm"})
    void aProgramsOwnStatusReachesTheShellAndTheJson(String engine) {
        Cli.Result result = Cli.runWith(
                "li a0, 300\nli a7, 93\necall",
                "run",
                "--lang",
                "rv32",
                "--json",
                "--engine",
                engine,
                "--show",
                "x10",
                "--show",
                "fp");
        assertThat(result.out()).contains("\"stop\":\"halt\"", "\"exit\":300", "\"shown\":{\"x10\":300,\"fp\":0}");
        assertThat(result.status()).isEqualTo(300 % 256);
    }

    @Test
    void aMachineWithoutOutputPrintsItsStateAndItsVariablesArePlaces() {
        assertThat(Cli.run(
                                "run",
                                Fixtures.example("hack/multiply.asm"),
                                "--set",
                                "R0=6",
                                "--set",
                                "1=7",
                                "--show",
                                "left",
                                "--show",
                                "END")
                        .out())
                .isEqualTo(
                        "A = 16\nD = -1\nPC = 16\nRAM[0] = 6\nRAM[1] = 7\nRAM[2] = 42\nRAM[16] = -1\nleft -1\nEND 16\n");
    }

    @Test
    void irOfAnOwnMachineRunsWithoutItsDescription() {
        Path ir = folder.resolve("a.ir");
        Cli.runWith(
                "push 1\npush 2\nload 5\nstore 4\nadd\nwrite\nhalt\n",
                "compile",
                "--machine",
                STACK,
                "--target",
                "ir",
                "-o",
                ir);
        assertThat(Cli.run("run", ir).out()).isEqualTo("2\n1\n");
    }

    @Test
    void aShownDescriptionIsTheShippedMachine() {
        Path copy = Fixtures.write(
                folder, "mine.isa", Cli.run("machine", "show", "LMC").out());
        assertThat(Cli.runWith("1", "run", "--machine", copy, Fixtures.example("lmc/countdown.lmc"))
                        .out())
                .isEqualTo("1\n0\n");
        assertThat(Cli.run("machine", "doc", copy).out())
                .isEqualTo(Cli.run("machine", "doc", "lmc").out())
                .contains("| `STA cell`, `STO cell` | `3 cell` |");
    }

    @Test
    void aReferenceCardKeepsADescriptionsTextAsText() {
        Path odd = Fixtures.write(
                folder,
                "a.isa",
                "machine odd extends lmc \"<b>x</b>\"\n\"OR cell\" [4 cell] { acc = acc | mail[cell] } \"a | `b`\"");
        assertThat(Cli.run("machine", "doc", odd).out())
                .contains("\\<b\\>x", "`acc = acc \\| mail[cell]` | a \\| \\`b\\` |");
    }

    @Test
    void aWrongDescriptionStopsEveryVerb() {
        Path wrong = Fixtures.write(folder, "a.isa", Fixtures.read(STACK).replace("push(n)", "push(m)"));
        for (List<?> command : List.of(
                List.of("machine", "check"),
                List.of("machine", "doc"),
                List.of("run", "--machine"),
                List.of("fuzz", "--machine"))) {
            Cli.Result result = Cli.run(command, wrong);
            assertThat(result.error()).contains("value named `m`");
            assertThat(result.status()).isOne();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "machine show toy|is written in Java",
                "machine show lc4|did you mean `lc3`",
                "machine check|takes a description's file",
                "run --machine lc3|write --lang lc3",
                "run --machine a.isa --lang lc3|give one of them",
                "check ../examples/machines/stack.isa|describes a machine",
                "assemble --json ../examples/toy/squares.toy -|has none"
            })
    void aMisuseNamesItsRemedy(String command, String message) {
        Cli.Result result = Cli.run(List.of(command.split(" ", -1)));
        assertThat(result.error()).contains(message);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void noOutputReplacesADescription() {
        Path description = Fixtures.write(folder, "mine.isa", Fixtures.read(STACK));
        assertThat(Cli.runWith("halt", "assemble", "--machine", description, "-", description)
                        .status())
                .isEqualTo(2);
        assertThat(description).hasSameTextualContentAs(STACK);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.asm | .ORIG x3000/LDD R2, N/HALT/N .FILL 5/.END | did you mean `LD",
                "a.s   | .text/adi a0, a0, 1/li a7, 10/ecall       | did you mean `addi`",
                "a.s   | .text/j foo/foo/li a7, 10/ecall           | there is no instruction `foo`",
                "a.mas | Load FFF/Halt                             | write `0FFF`"
            })
    void oneSlipGetsOneErrorInItsOwnLanguage(String name, String lines, String message) {
        String errors = Cli.run("check", Fixtures.write(folder, name, lines.replace('/', '\n')))
                .error();

        assertThat(errors).contains(message).containsOnlyOnce("error:");
    }

    @Test
    void aReferenceCardHasTheFunctionsThatItsEffectsCall() {
        assertThat(Cli.run("machine", "doc", STACK).out())
                .contains("\n    function push(value) {")
                .doesNotContain("function below");
    }

    @Test
    void aBreakpointOnDataSaysSo() {
        assertThat(Cli.runWith(
                                "b result\nb loop\n",
                                "debug",
                                "--machine",
                                STACK,
                                Fixtures.example("machines/factorial.stk"))
                        .out())
                .containsOnlyOnce("that is data");
    }
}
