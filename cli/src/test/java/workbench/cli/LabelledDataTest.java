package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;

/** A label of data stands for its first item, whether that is a part of a word or several words. */
class LabelledDataTest {
    private static final String MACHINE = """
            machine bytes
            memory mem: 256 words of 8 bits
            registers r = "%a" "%b": 32 bits
            operand x: r, 8 bits
            directive ".pos": origin
            directive ".long": data, 32 bits
            directive ".half": data, 16 bits, big endian
            directive ".byte": data
            directive ".space": space
            "halt"   [0x00]    { halt }
            "poke"   [0x01]    { mem[3] = b + 1 }
            "inc x"  [0x02 x]  { x = x + 1 }
            """;

    @TempDir
    Path folder;

    private Cli.Result run(String verb, String program, String input, String... options) {
        return Cli.runWith(
                input,
                Stream.concat(
                                Stream.of(
                                        verb,
                                        "--machine",
                                        Fixtures.write(folder, "m.isa", MACHINE),
                                        Fixtures.write(folder, "a.asm", program)),
                                Stream.of(options))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        ".long 1000, 1000, 1",
        ".long 232, 1000, 0",
        ".long 0, 4096, 0",
        ".byte 232, 1000, 0",
        ".byte 255, -1, 1",
        ".half 258, 258, 1",
        ".long -2, -2, 1"
    })
    void aMarkIsForTheWholeValue(String data, int expected, int score) {
        Fixtures.write(folder, "m.isa", MACHINE);
        Path assignment = Fixtures.write(folder, "a.yml", "{machine: m.isa, tests: [{expect: {n: " + expected + "}}]}");

        assertThat(Cli.run("grade", assignment, Fixtures.write(folder, "a.asm", "halt\nn: " + data + "\n.byte 9\n"))
                        .out())
                .contains(" " + score + " / 1");
    }

    @Test
    void spaceForOneItemIsThatItem() {
        assertThat(run("run", "poke\nhalt\nn: .space 4\n", "", "--show", "n").out())
                .endsWith("n 256\n");
    }

    @Test
    void aValueThatNoLabelCanHoldIsTheAssignmentsMistake() {
        Path assignment = Fixtures.write(folder, "a.yml", "{lang: marie, tests: [{expect: {Sum: 65701}}]}");

        assertThat(Cli.run("grade", assignment, Fixtures.example("marie/sum.mas"))
                        .error())
                .contains("`Sum` can never be 65701");
    }

    @Test
    void settingOneChangesItsOwnAddressesInItsOwnOrder() {
        assertThat(run(
                                "run",
                                "halt\nl: .long 0\nh: .half 0\n",
                                "",
                                "--set",
                                "l=0x01020304",
                                "--set",
                                "h=0x0506",
                                "--show",
                                "l..h")
                        .out())
                .endsWith("0x01 4\n0x02 3\n0x03 2\n0x04 1\n0x05 5\n0x06 6\n");
        assertThat(Cli.runWith(
                                ".data\nb: .byte 7\nc: .byte 1\nh: .half 513\n.text\nlw a0, b\n",
                                "run",
                                "--lang",
                                "rv32",
                                "--set",
                                "c=255",
                                "--show",
                                "b",
                                "--show",
                                "h",
                                "--show",
                                "a0")
                        .out())
                .endsWith("b 7\nh 513\na0 " + 0x0201FF07 + "\n");
    }

    @Test
    void theDebuggerSeesAWriteToAnyPartAndTakesAChangeBack() {
        assertThat(run("debug", "poke\nhalt\nn: .long 5\n", "watch n\nc\nwho n\nset n=70000\np/x n\nrs\np n\n")
                        .out())
                .containsSubsequence("from 5 to 261", "by `poke`", "n = 0x00011170", "n = 5\n");
    }

    @Test
    void aRegistersMarkIsNeededOnlyInAProgram() {
        assertThat(run("run", "inc %b\nhalt\n.pos 256\ntop:\n", "", "--show", "b")
                        .out())
                .endsWith("b 1\n");
        assertThat(run("check", "inc b\nhalt\n", "").error()).contains("did you mean `%b`?");
    }
}
