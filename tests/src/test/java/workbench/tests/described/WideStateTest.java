package workbench.tests.described;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.text.Source;
import workbench.tests.Routes;
import workbench.tools.api.RunOptions;
import workbench.tools.api.RunResult;
import workbench.tools.api.Workbench;
import workbench.tools.api.WorkbenchException;

/** What the engines and the tools make of registers and data of 64 bits. */
class WideStateTest {
    private static final Path MACHINE = Fixtures.RESOURCES.resolve("machines/quads.isa");

    /** No double holds it, so a tool that goes through one rounds it. */
    private static final String ODD = "9007199254740993";

    private static final String SUM = """
            ld r4, x
            add r4, r5
            st r4, x
            stop
            x: quad 1
            """;

    @TempDir
    Path folder;

    private String printed(String input, String verb, String program, Object... options) {
        List<Object> arguments =
                new ArrayList<>(List.of(verb, "--machine", MACHINE, Fixtures.write(folder, "a.asm", program)));
        arguments.addAll(List.of(options));
        Cli.Result result = Cli.runWith(input, arguments.toArray());
        return result.out() + result.error();
    }

    @Test
    void runSetsAndShowsAllTheirBits() {
        assertThat(printed(
                                "",
                                "run",
                                SUM,
                                "--set",
                                "x=" + ODD,
                                "--set",
                                "r5=0xFFFFFFFFFFFFFFFE",
                                "--show",
                                "x",
                                "--json")
                        .replace(" ", ""))
                .contains(
                        "\"x\":9007199254740991",
                        "\"r5\":-2",
                        "\"r1\":4294967295",
                        "\"r3\":-9223372036854775807",
                        "\"pc\":16");
    }

    @Test
    void theJavaApiHasAccessorsForThem() throws WorkbenchException {
        RunResult result = Workbench.machine(MACHINE)
                .parse(SUM)
                .run(RunOptions.DEFAULT.withSetting("x", Long.parseLong(ODD)).withSetting("r5", -2));
        assertThat(result.longValue("x")).hasValue(9007199254740991L);
        assertThat(result.value("x")).isEmpty();
        assertThat(result.value("r5")).hasValue(-2);
    }

    @Test
    void aNumberThatDoesNotFitIsRefused() {
        assertThat(printed("", "run", SUM, "--set", "r5=0x10000000000000000")).contains("number of 64 bits");
        assertThat(printed("", "run", SUM, "--set", "total=0x10000000000"))
                .contains("it holds -549755813888..1099511627775");
        assertThat(printed("", "run", SUM, "--set", "t0=" + ODD)).contains("number of 32 bits");
    }

    @Test
    void anAssignmentTellsApartNumbersThatDifferInOneBit() {
        Path assignment = Fixtures.write(folder, "sum.yml", """
                name: Sum
                machine: %s
                file: a.asm
                tests:
                  - name: right
                    set: {x: 0x7FFFFFFFFFFFFFFF, r5: 0xFFFFFFFFFFFFFFFE}
                    expect: {x: 9223372036854775805, r3: 0x8000000000000001}
                  - name: wrong
                    set: {x: 9007199254740992}
                    expect: {r4: 9007199254740993}
                """.formatted(
                Fixtures.write(folder, "quads.isa", Fixtures.read(MACHINE)).getFileName()));
        assertThat(Cli.run("grade", assignment, Fixtures.write(folder, "a.asm", SUM))
                        .out())
                .contains("1 / 2", "expected r4 to be 9007199254740993, but it is 9007199254740992");
    }

    @Test
    void theStepTableShowsAStoreAsOneValue() {
        assertThat(printed("", "simulate", "st r3, 101\nadd r3, r1\nstop\n"))
                .contains("] = -9223372036854775807\n", "r3 = -9223372032559808512\n");
    }

    @Test
    void theDebuggerWatchesSetsAndTakesBackBothHalves() {
        String commands = "set r5=" + ODD + "\nwatch x\ncontinue\nprint/x r4\nrsi\nrsi\nprint x\nprint r4\n";
        assertThat(printed(commands, "debug", SUM))
                .containsSubsequence(
                        "x: 1 -> 9007199254740994\n",
                        "x changes from 1 to 9007199254740994",
                        "r4 = 0x0020000000000002",
                        "x = 1\n",
                        "r4 = 1\n");
    }

    @Test
    void aConditionComparesAllTheBits() {
        String program = "again: add r4, r1\nloop r6, again\nstop\n";
        assertThat(printed("break 2 if r4 > 0x200000000\ncontinue\nprint r4\n", "debug", program))
                .contains("r4 = 12884901885");
    }

    @Test
    void aFaultsCauseIsTheWholeRegister() {
        assertThat(printed("", "run", "li r6, 9\npush r1\nstop\n"))
                .contains("r6 is 38655295497, and was last set here");
    }

    /** The store starts in data, and only its last byte reaches the instruction after it, which becomes {@code show r0}. */
    @ParameterizedTest
    @ValueSource(strings = {"engine ir", "engine jvm", "target jvm"})
    void aStoreWhoseLastByteReachesCodeIsSeen(String route) {
        String program = """
                ld r4, patch
                ld r0, where
                loop r5, first
                gap: quad 0
                first: tally r0
                ld r0, where
                stx r4, r0
                loop r5, first
                stop
                patch: word 0
                byte 0
                byte 0
                byte 0
                byte 0x40
                where: quad 13
                """;
        Routes.assertAgrees(route, new Source("a.asm", program), Fixtures.machine(Fixtures.read(MACHINE)), "");
    }
}
