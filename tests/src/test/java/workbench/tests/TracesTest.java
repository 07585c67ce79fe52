package workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

/** What {@code simulate} and the prompts print, which is compared byte for byte in the courses. */
class TracesTest {
    private static final String REGISTERS = Fixtures.lines(8, register -> "\t\treg[ " + register + " ] 0");

    private static String state(int pc, String word) {
        return "\n@@@\nstate:\n\tpc " + pc + "\n\tmemory:\n\t\tmem[ 0 ] " + word + "\n\tregisters:\n" + REGISTERS
                + "end state\n";
    }

    @ParameterizedTest
    @CsvSource({
        "lc3101, --strict, 'memory[0]=25165824\n\n', 25165824",
        "lc2k, --strict, 'memory[0]=25165824\n', 25165824",
        "lc2k, --hex, 'mem[ 0 ] 0x01800000\n', 0x01800000"
    })
    void lc3101ShowsEveryState(String language, String option, String listing, String word) {
        assertThat(Cli.runWith("\thalt\n", "simulate", "--lang", language, option)
                        .out())
                .isEqualTo(listing + state(0, word)
                        + "machine halted\ntotal of 1 instructions executed\nfinal state of machine:\n"
                        + state(1, word));
    }

    @Test
    void lc3101HasPortsOnlyWhenAsked() {
        assertThat(Cli.run("simulate", Fixtures.example("lc3101/hello.as")).error())
                .contains("only with --ports");
        assertThat(Cli.run("simulate", Fixtures.example("lc3101/hello.as"), "--ports")
                        .status())
                .isZero();
    }

    @Test
    void theAssemblerWritesOneWordToALine() {
        String text = "top\tlw 0 1 n\n\tbeq 1 2 top\n\tcmov 1 2 3\nn\t.fill -1\n";

        assertThat(Cli.runWith(text, "assemble", "-", "-").out()).isEqualTo("8454147\n17498110\n21626883\n-1\n");
        assertThat(Cli.runWith(text, "assemble", "-", "-", "--hex").out())
                .startsWith("0x00810003\n")
                .endsWith("0xFFFFFFFF\n");
    }

    @Test
    void theAccumulatorMachineLogsTicksAndPorts(@TempDir Path folder) {
        Cli.Result result =
                Cli.runWith("hi", "simulate", Fixtures.write(folder, "echo.acc", "ld *5555\npush\nst *5556\nhalt\n"));

        assertThat(result.out()).isEqualTo("h\n");
        assertThat(result.error()).isEqualTo("""
                DEBUG:root:tick=0    acr=0x0 ipr=0x0 adr=0x0 dar=0x0 spr=0x1fff flr=0x0 stack_top=?
                DEBUG:root:LOAD
                DEBUG:root:input: 'h' <- 'i'
                DEBUG:root:tick=3    acr=0x68 ipr=0x1 adr=0x15b3 dar=0x68 spr=0x1fff flr=0x0 stack_top=?
                DEBUG:root:PUSH
                DEBUG:root:tick=6    acr=0x68 ipr=0x2 adr=0x1ffe dar=0x68 spr=0x1ffe flr=0x0 stack_top=0x68
                DEBUG:root:STORE
                DEBUG:root:output: '' <- 'h'
                DEBUG:root:tick=9    acr=0x68 ipr=0x3 adr=0x15b4 dar=0x68 spr=0x1ffe flr=0x0 stack_top=0x68
                DEBUG:root:HALT
                INFO:root:instr: 3 ticks: 9
                """);
    }

    @Test
    void theAccumulatorMachineStopsAtItsDefaultLimit() {
        Cli.Result result = Cli.runWith("again: jmp again", "simulate", "--lang", "acc");

        assertThat(result.status()).isEqualTo(4);
        assertThat(result.error()).endsWith("WARNING:root:Limit 5000 exceeded\nINFO:root:instr: 5000 ticks: 5000\n");
    }

    @ParameterizedTest
    @CsvSource({"5, 5, 5", "5, 3, 1", "3, 5, 8", "-2147483648, 1, 3", "2147483647, -1, 10", "0, 0, 5"})
    void onlyCmpSetsTheFlags(int left, int right, int flags) {
        String text = "ld *a\ncmp *b\nadd #1\nhalt\na: .word " + left + "\nb: .word " + right;
        for (String engine : List.of("reference", "jvm")) {
            assertThat(Cli.runWith(text, "run", "--lang", "acc", "--show", "flr", "--engine", engine)
                            .out())
                    .isEqualTo("flr " + flags + "\n");
        }
    }

    @Test
    void hw1ExplainsEachCycleAndMarksADivisionThatPythonRoundsOtherwise() {
        assertThat(Cli.runWith("1 -7 2 2 14 8 0 0", "simulate", "--lang", "hw1").out())
                .containsSubsequence(
                        "R1 = R1 / R2 = -7 / 2",
                        "it would be -4",
                        "[0] = -3 (was 1)",
                        "halted: halt instruction\ncycles 5\nR1 -3\nR2 2\nI 7\n-3 -7 2 2 14 8 0 0\n");
    }

    @Test
    void hw1DropsTheIndexRowAndNamesTheLaterEdition() {
        String worksheet = "11 0\n0 1\n";

        assertThat(Cli.runWith(worksheet, "run", "--lang", "hw1").error()).contains("--set R1=0 --set R2=0");
        assertThat(Cli.runWith(worksheet, "run", "--lang", "hw1", "--set", "R1=0", "--set", "R2=0")
                        .out())
                .endsWith("I 1\n11 0\n");
    }

    @Test
    void toyStartsWithoutWaitingForTheEndOfTheInput() {
        InputStream judge = new SequenceInputStream(
                new ByteArrayInputStream("2\nPRINT R0\nEXIT\n".getBytes(UTF_8)), new InputStream() {
                    @Override
                    public int read() {
                        throw new AssertionError("read beyond the program");
                    }

                    @Override
                    public int read(byte[] bytes, int offset, int length) {
                        return read();
                    }
                });
        assertThat(Cli.runWith(judge, "run", "--lang", "toy")).isEqualTo(new Cli.Result(0, "0\n", ""));
    }

    @Test
    void toyEndsNormallyAfterItsQuota() {
        Cli.Result result = Cli.runWith("2\nPRINT R0\nJMP 0\n", "run", "--lang", "toy");

        assertThat(result.status()).isZero();
        assertThat(result.out().lines()).hasSize(50_000);
        assertThat(result.error()).startsWith("note:");
    }

    @Test
    void toyShowsWhatEachStepChanged() {
        assertThat(Cli.run("simulate", Fixtures.example("toy/squares.toy")).out())
                .containsSubsequence("MUL R3 R0 R0", "R3 = 1", "print 1", "jump to 3", "go on", "stop");
    }

    @Test
    void sm275PromptsOnAPipe() {
        String script = "read 100, m0\nMOVE M0,R1\nSUB R1, M0\nWRITE R0\nADD R1, M0\n\nADD M0, M0\nPRINTS\n";

        assertThat(Cli.runWith(script, "repl", "sm275").out())
                .isEqualTo("SM$ SM$ SM$ SM$ 0\nSM$ SM$ SM$ ???\nSM$ ?\t100\t?\t?\t100\t?\t?\t?\t?\t?\t?\t?\t0\t0\t1\n"
                        + "--\t".repeat(14) + "--\nR0\tR1\tR2\tR3\tM0\tM1\tM2\tM3\tM4\tM5\tM6\tM7\tZF\tSF\tOF\nSM$ ");
        assertThat(Cli.runWith("ADD M0, M0", "repl", "sm275", "--explain").out())
                .contains("???\nthe operands may not both be memory cells");
    }

    @Test
    void theLispPromptKeepsDefinitionsAndOutlivesErrors() {
        Cli.Result result =
                Cli.runWith("(defun twice (n)\n  (* 2 n))\n(set x 4)\n(nope)\n(/ 1 0)\n(twice x)\n", "repl", "lisp");

        assertThat(result.out()).isEqualTo("=> 4\n=> 8\n");
        assertThat(result.error()).containsSubsequence("no function is named `nope`", "fault: division by zero");
    }
}
