package workbench.ide.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static workbench.ide.debug.DebuggerTest.debug;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Fixtures;
import workbench.frontend.StructuredProgram;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.syllabus.Purpose;
import workbench.generate.RandomChoices;
import workbench.generate.registry.Generators;
import workbench.ide.build.DebugBuild;
import workbench.runtime.Capture;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.tools.CommandException;

/** Calls and names, in Lisp on both targets and on machines that have calls. */
class SourceDebuggingTest {
    private static final String FACT = """
            (defun fact (n)
              (if (= n 0)
                  1
                  (* n (fact (- n 1)))))
            (set answer (fact 4))
            (printi answer)
            """;

    private static final String FILL = """
            (set row (array 3))
            (defun fill (k my-text)
              (let ((i 0) (k (* 2 k)))
                (while (< i 3)
                  (aset row i (+ k i))
                  (set i (+ i 1)))
                (print my-text)))
            (fill 6 "hi")
            (printi (/ 1 (- (aref row 0) 12)))
            """;

    static Stream<Arguments> sessions() {
        return machines().stream()
                .flatMap(target -> Stream.of(
                        Arguments.of(target, FACT, "b fact, c, p n, c, p n, rc, p n", "\nn = 4\n|\nn = 3\n|\nn = 4\n"),
                        Arguments.of(
                                target,
                                FACT,
                                "b 3, c, bt 2, up 2, p n, set n=1, down, info locals",
                                "#0  fact (n = 0) at line 3\n#1  fact (n = 1) at line 4\n    3 more calls\n#5  the program at line 5|\nn = 2\n|is put aside|\nn = 1\n"),
                        Arguments.of(
                                target,
                                FACT,
                                "b 2 if n == 3, c, d, finish, finish, finish",
                                "in fact (n = 3)|fact returned 6\n=> 4|fact returned 24\n=> 5|no call is under way"),
                        Arguments.of(
                                target,
                                FACT,
                                "n, rn, s, n, n",
                                "  answer: 0 -> 24\n=> 6|  answer: 24 -> 0\n=> 5|=> 2|=> 4|=> 6"),
                        Arguments.of(target, FACT, "s, set n=3, who n, c", "you set n| 6\nhalted"),
                        Arguments.of(
                                target,
                                FACT,
                                "b 3, c, d, fin, fin, who n, p/x n, p/t answer, p answr",
                                "n was last written|line 1|n = 0x00000002|answer = 0b0000|did you mean `answer`?"),
                        Arguments.of(
                                target,
                                FILL,
                                "b 4, c, d, info locals, display i, s, s, watch i, c, p row[0]",
                                "k = 12\nmy-text = \"hi\"\ni = 0\n|  row[0]: 0 -> 12\n=> 6|i changes from 0 to 1|\ni = 1\nrow[0] = 12"),
                        Arguments.of(
                                target,
                                FILL,
                                "b 6, c, d, until, x/3 row, p i, n, p i",
                                "=> 7| = 12\n| = 13\n| = 14\n|i = 3|`i` is not in sight"),
                        Arguments.of(
                                target,
                                FILL,
                                "s, s, until 7, c, bt",
                                "i: 3|=> 7|fault: division by zero|=> 9|#0  the program at line 9")));
    }

    @ParameterizedTest
    @MethodSource("sessions")
    void lispIsDebuggedInItsOwnTerms(RegisteredTarget target, String text, String commands, String expected)
            throws CommandException {
        Debuggee program = DebugBuild.compiled(Fixtures.program("a.lisp", text), target, Fixtures.LANGUAGES);
        assertThat(debug(commands.replace(", ", "\n"), program))
                .containsSubsequence(expected.split("\\|", -1))
                .doesNotContain("acr:", "reg1:");
    }

    static List<RegisteredTarget> machines() {
        return TargetRegistry.BUILT_IN.machines();
    }

    /** The stores that tell the debugger where the run is must change nothing else. */
    @ParameterizedTest
    @MethodSource("machines")
    void aBuildForDebuggingDoesWhatTheProgramDoes(RegisteredTarget target) throws CommandException {
        int compared = 0;
        for (int seed = 0; seed < 60; seed++) {
            RandomChoices random = new RandomChoices(seed);
            String text = Generators.of(Fixtures.language("lisp").definition(), Purpose.OUR_ENGINES)
                    .orElseThrow()
                    .generate(random)
                    .text();
            StructuredProgram program = (StructuredProgram) Fixtures.program("a.lisp", text);
            String input = random.input();
            Capture expected = new Capture(1 << 20);
            if (program.runReference(expected.console(input.getBytes(StandardCharsets.UTF_8)), new StepCounter(500))
                            .reason()
                    == Reason.HALT) {
                Debuggee debuggee = DebugBuild.compiled(program, target, Fixtures.LANGUAGES);
                Debugger debugger = new Debugger(debuggee, input, OptionalLong.empty());
                debugger.move(debugger.moveFromHere(true, Move.Goal.BREAKPOINT), 10_000_000);
                assertThat(debugger.timeline().outputFrom(0)).as(text).isEqualTo(expected.text());
                assertThat(debugger.timeline().frame().depth()).as(text).isZero();
                compared += debuggee.info().isPresent() ? 1 : 0;
            }
        }
        assertThat(compared).isGreaterThan(25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lc2k|' lw 0 4 at/ jalr 4 7/ halt/f noop/ jalr 7 4/at .fill f'|s|f at line 4",
                "acc|noop/call f/halt/f: noop/ret|s|f at line 4",
                "lc3|.ORIG x3000/JSR F/HALT/F ADD R1, R1, #1/RET/.END|''|F at line 4",
                "marie|Clear/JnS F/Halt/F, HEX 0/Clear/JumpI F|s|F at line 5",
                "rv32|nop/call f/j end/f: nop/ret/end: nop|s|f at line 4"
            })
    void aMachinesCallsAreFollowed(String language, String text, String before, String inside) {
        Debuggee program = Debuggee.of(
                (MachineProgram) Fixtures.program(Fixtures.language(language), "a", text.replace('/', '\n')));
        assertThat(debug(before.replace("s", "s\n") + "n\nrn\ns\nbt\nfinish\nbt\n", program))
                .containsSubsequence(
                        "=> 3\t",
                        "=> 2\t",
                        "#0  " + inside + "\n#1  the program at line 2",
                        " returned\n=> 3\t",
                        "#0  the program at line 3");
    }

    @Test
    void memoryIsShownInAnyFormAndWhoNamesTheInstructionThatRan() {
        assertThat(debug("si 2\nwho 2\nx/2x 2\nx/2i 0\np/t R1\np/x R2\nx/q 0\n", Debuggee.of((MachineProgram)
                        Fixtures.program("a.hw1", "1 0 8 2 0"))))
                .containsSubsequence(
                        "by `[2] = R1` at address 2",
                        "2 = 0x00000000\n3 = 0x00000002",
                        "0 = R1 = 0\n2 = halt",
                        "R1 = 0b00000000\n",
                        "R2 = ?",
                        "the forms are");
    }
}
