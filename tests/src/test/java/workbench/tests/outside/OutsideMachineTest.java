package workbench.tests.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.registry.FileExtensions;
import workbench.frontend.registry.LanguageRegistry;
import workbench.isa.IsaDescriptions;
import workbench.jit.executor.Engine;
import workbench.tools.diff.DifferentialCheck;

/** A machine that is unlike all the built-in ones is registered from here, and has every engine and tool. */
class OutsideMachineTest {
    /** Calls a routine that mixes bytes, half-words, the stack and the table, and prints two letters at the end. */
    private static final String MIXING = """
                   li 1 0 %d
            again: jal 3 0 mix
                   li 2 0 -1
                   add 1 2
                   bne 1 0 again
                   li 2 0 111
                   sb 2 0 0xffff0000
                   li 2 0 107
                   sb 2 0 0xffff0000
                   halt 0 0
            mix:   sw 3 0 0x7ffffffc
                   lw 2 0 0x10010004
                   add 2 1
                   sb 2 0 0x10010005
                   sh 1 0 0x10010006
                   ldt 3 1
                   xor 3 2
                   stt 3 1
                   lw 3 0 0x7ffffffc
                   jr 3 0
            """;

    /** Stores into the second word of its own first instruction, and prints what that then loads. */
    private static final String PATCHING = """
            again: li 1 0 97
                   sb 1 0 0xffff0000
                   li 2 0 1
                   add 1 2
                   li 3 0 again
                   sb 1 3 4
                   li 2 0 100
                   bne 1 2 again
                   halt 0 0
            """;

    private final LanguageRegistry registry = LanguageRegistry.withBuiltIns(new IsaDescriptions());

    @TempDir
    Path folder;

    @BeforeEach
    void register() {
        registry.add(WideLanguage.NAME, FileExtensions.of(".wide"), WideLanguage::new);
    }

    private Cli.Result run(String verb, String program, String input, Object... options) {
        return Cli.runIn(registry, input, verb, Fixtures.write(folder, "a.wide", program), List.of(options));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void everyEngineGivesTheSameState(Engine engine) {
        int word = 0;
        int[] table = new int[WideMachine.TABLE_SIZE];
        for (int count = 200_000; count > 0; count--) {
            int sum = word + count;
            word = (count << 16) | ((sum & 0xFF) << 8);
            table[count % table.length] ^= sum & 0xFFFF;
        }

        Cli.Result result = run(
                "run",
                MIXING.formatted(200_000),
                "",
                "--engine",
                engine.text(),
                "--stats",
                "--show",
                "0x10010004",
                "--show",
                "table[1]..table[2]");

        assertThat(result.out())
                .isEqualTo("ok\n0x10010004 %d\ntable[1] %d\ntable[2] %d\n".formatted(word, table[1], table[2]));
        assertThat(result.error())
                .startsWith("steps 2800005\n")
                .endsWith("engines " + (engine == Engine.AUTO ? "reference, jvm" : engine.text()) + "\n");
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aStoreIntoAnInstructionsSecondWordTakesEffect(Engine engine) {
        assertThat(run("run", PATCHING, "", "--engine", engine.text()).out()).isEqualTo("abc");
    }

    @ParameterizedTest
    @CsvSource({
        "lw 1 0 0x10010002, address 0x10010002 is not a multiple of 4",
        "sb 1 0 0x10010040, address 0x10010040 is outside memory"
    })
    void aFaultNamesItsAddressAndItsLine(String instruction, String message) {
        for (Engine engine : Engine.values()) {
            assertThat(run("run", "li 1 0 1\n" + instruction, "", "--engine", engine.text())
                            .error())
                    .startsWith("fault: " + message + "\n")
                    .endsWith("a.wide:2 (address 0x80000018)\n  = r0 is 0, as it was at the start\n");
        }
    }

    @Test
    void diffComparesEveryEngineAndTarget() {
        Cli.Result mixing = run("diff", MIXING.formatted(20), "");
        Cli.Result patching = run("diff", PATCHING, "");

        assertThat(Pattern.compile("  agrees").matcher(mixing.out()).results())
                .hasSameSizeAs(new DifferentialCheck().routeNames());
        assertThat(patching.out()).containsPattern("target jvm +agrees").containsPattern("target acc +skipped");
        assertThat(List.of(mixing.status(), patching.status())).containsOnly(0);
    }

    @Test
    void fuzzFindsNoDisagreement() {
        assertThat(Cli.runIn(registry, "", "fuzz", "--lang", "wide", "--count", 40, "--out", folder)
                        .out())
                .contains("no programs with a disagreement");
    }

    @Test
    void theDebuggerStepsBothWaysThroughBothMemories() {
        String commands =
                "b 15\nc\ns\nwho 0x10010004\nwatch table[3]\nc\nset table[0]=-1\nrc\nd\nb mix\nrc\np 0x10010004\np 0x10010005\n";

        Cli.Result result = run("debug", MIXING.formatted(3), commands);

        assertThat(result.out())
                .containsSubsequence(
                        "step 0, next at address 0x80000010: LI",
                        "[0x10010004]: 0 -> 768",
                        "0x10010004 was last written in step 7 by `SH` at address 0x80000074, line 15",
                        "table[3] changes from 0 to 3",
                        "table[0] = 65535",
                        "table[3] changes from 3 to 0",
                        "breakpoint at address 0x80000058",
                        "0x10010004 = 0");
        assertThat(result.error()).contains("`0x10010005` is inside a word");
    }

    @Test
    void anAssignmentCanNameIt() {
        Path assignment = Fixtures.write(folder, "a.yml", "lang: wide\ntests:\n  - expect: {output: abc}\n");

        assertThat(Cli.runIn(registry, "", "grade", assignment, Fixtures.write(folder, "a.wide", PATCHING))
                        .out())
                .contains("1 / 1");
    }
}
