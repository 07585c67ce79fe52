package workbench.ide.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Source;
import workbench.generate.RandomChoices;
import workbench.generate.registry.Generators;
import workbench.ide.build.DebugBuild;
import workbench.runtime.Capture;
import workbench.runtime.Output;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;
import workbench.tools.CrossCompilation;
import workbench.tools.ReadResult;

class DebuggerTest {
    private static final int[] ZEROS = new int[1024];

    private static final MachineProgram MULT =
            (MachineProgram) Fixtures.program("mult.as", Fixtures.read(Fixtures.example("lc3101/mult.as")));

    /** What the prompt prints for some commands, with its complaints in between. */
    private static String debug(String commands, MachineProgram program) {
        return debug(commands, Debuggee.of(program));
    }

    static String debug(String commands, Debuggee program) {
        Capture capture = new Capture(1 << 20);
        Output out = capture.console(new byte[0]).output();
        DebugPrompt prompt = new DebugPrompt(
                new Debugger(program, "", OptionalLong.empty()), out, complaint -> out.print(complaint + "\n"));
        commands.lines().forEach(prompt::accept);
        return capture.text();
    }

    /** A memory may have millions of words, and nearly all are 0. Passing over those is far faster than hashing them. */
    private static int hash(int[] words) {
        int hash = 0;
        for (int from = 0; from < words.length; from += ZEROS.length) {
            int to = Math.min(from + ZEROS.length, words.length);
            boolean isZero = Arrays.equals(words, from, to, ZEROS, 0, to - from);
            hash = 31 * hash + (isZero ? 0 : Arrays.hashCode(Arrays.copyOfRange(words, from, to)));
        }
        return hash;
    }

    private static boolean isBeyondSmallMachines(Program program) {
        return program.lower(false).functions().stream()
                .flatMap(function -> function.instructions().stream())
                .anyMatch(instruction ->
                        instruction.involvesI64() || instruction.op().isFloatingPoint());
    }

    private static String state(Timeline timeline) {
        Machine machine = timeline.machine();
        return Arrays.toString(machine.registers())
                + machine.regions().values().stream().map(DebuggerTest::hash).toList() + " "
                + machine.counter().steps() + " " + machine.counter().ticks + timeline.outputFrom(0)
                + timeline.unreadInput() + timeline.isAtStartOfLine()
                + timeline.frame().depth() + " " + timeline.line();
    }

    @ParameterizedTest
    @MethodSource("workbench.frontend.Fixtures#languages")
    void goingBackPassesThroughEveryEarlierState(RegisteredLanguage language) throws CommandException {
        for (int seed = 0, tried = 0; tried < 25; seed++) {
            RandomChoices random = new RandomChoices(seed);
            Source source = new Source(
                    "random",
                    Generators.of(language.definition(), Purpose.OUR_ENGINES)
                            .orElseThrow()
                            .generate(random)
                            .text());
            Program program = ReadResult.of(source, language, ReadOptions.DEFAULT)
                    .program()
                    .orElseThrow();
            if (!(program instanceof MachineProgram) && isBeyondSmallMachines(program)) {
                continue;
            }
            tried++;
            Timeline timeline = new Timeline(
                    program instanceof MachineProgram own
                            ? Debuggee.of(own)
                            : DebugBuild.compiled(
                                    program,
                                    TargetRegistry.BUILT_IN.named("lc3101").orElseThrow(),
                                    Fixtures.LANGUAGES),
                    random.input(),
                    OptionalLong.of(150));
            List<String> states = new ArrayList<>();
            do {
                states.add(state(timeline));
            } while (timeline.forward());

            for (int position = states.size() - 2; position >= 0; position--) {
                assertThat(timeline.back()).isTrue();
                assertThat(state(timeline)).as("seed " + seed).isEqualTo(states.get(position));
            }
            assertThat(timeline.back()).isFalse();
            IntStream.range(0, states.size()).forEach(step -> timeline.forward());
            assertThat(state(timeline)).isEqualTo(states.get(states.size() - 1));
        }
    }

    @Test
    void aStepShowsTheLineAndWhatChangedAndAnEmptyLineRepeatsIt() {
        assertThat(debug("s\n\nrs\n", MULT))
                .containsSubsequence(
                        "=> 1\t",
                        "reg2: 0 -> 32766\n=> 2\t",
                        "step 1, next at address 1: lw 0 3 14",
                        "reg3: 0 -> 10383\n=> 3\t",
                        "reg3: 10383 -> 0\n=> 2\t");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9", "shift", "*8"})
    void aBreakpointHoldsBothWays(String where) {
        assertThat(debug("b " + where + "\nc\nc\nrc\nrc\nd 1\nc\n", MULT))
                .containsSubsequence(
                        "step 8,", "step 16,", "step 8,", "this is the start of the run", "halted, after 116 steps");
    }

    @Test
    void aWatchpointPausesAtAChangeAndWhoNamesTheWriter() {
        assertThat(debug("watch reg1\nwho reg1\nc\nwho reg1\nrc\n", MULT))
                .containsSubsequence(
                        "nothing has written reg1 yet",
                        "reg1 changes from 0 to 32766",
                        "reg1 was last written in step 8 by `add 1 2 1` at address 7, line 8",
                        "reg1 changes from 32766 to 0",
                        "step 7,");
    }

    @Test
    void aWriteOfTheSameValueIsStillAWrite() {
        assertThat(debug("c\nwho x\nwho reg1\n", (MachineProgram)
                        Fixtures.program("a.as", "\tsw 0 0 x\n\tadd 0 0 1\n\thalt\nx\t.fill 0")))
                .contains("x was last written in step 1 by `sw 0 0 3`", "reg1 was last written in step 2");
    }

    @Test
    void aChangedValueTakesEffectAndIsTakenBackWithItsStep() {
        assertThat(debug("s\nset reg2=2\nwho reg2\nc\np reg1\nrc\nc\np reg1\n", MULT))
                .containsSubsequence("you set reg2 after step 1", "reg1 = 20766", "reg1 = 340209378");
    }

    static List<RegisteredTarget> machines() {
        return TargetRegistry.BUILT_IN.machines();
    }

    @ParameterizedTest
    @MethodSource("machines")
    void lispIsDebuggedByLineAndGoingBackTakesBackInputAndOutput(RegisteredTarget target) throws CommandException {
        Program greeting = Fixtures.program("greeting.lisp", Fixtures.read(Fixtures.example("greeting.lisp")));

        assertThat(debug(
                        "c\ninput Ada\nb 6\nc\nrs\nrc\ninfo output\nd\nc\n",
                        CrossCompilation.forMachine(greeting, target, false, Fixtures.LANGUAGES)))
                .containsSubsequence(
                        "| What is your name?",
                        "the input ran out",
                        "| Good to meet you, Ada",
                        "=> 6\t",
                        "took back 3 bytes of output",
                        "=> 5\t",
                        "this is the start of the run",
                        "| What is your name? Good to meet you, Ada.");
    }

    @Test
    void aWrongCommandIsExplainedAndTheSessionGoesOn() {
        String transcript = debug("contnue\nb 99\nwatch\np reg9\nset reg1=x\np reg1\n", MULT);

        assertThat(transcript)
                .containsSubsequence(
                        "did you mean `continue`?",
                        "no code at line 99",
                        "the form is `watch PLACE`",
                        "no register or label",
                        "neither a label nor a number");
        assertThat(transcript).endsWith("reg1 = 0\n");
    }
}
