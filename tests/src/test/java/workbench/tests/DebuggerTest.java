package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.backend.Targets;
import workbench.frontend.Languages;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Purpose;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Source;
import workbench.runtime.machine.Machine;
import workbench.tools.Compiled;
import workbench.tools.Reading;
import workbench.tools.Refusal;
import workbench.tools.debug.Timeline;

class DebuggerTest {
    private static final Path MULT = Cli.example("lc3101/mult.as");

    private static String state(Timeline timeline) {
        Machine machine = timeline.machine();
        return Arrays.toString(machine.registers()) + Arrays.hashCode(machine.memory()) + " "
                + machine.counter().steps() + " " + machine.counter().ticks + timeline.outputFrom(0)
                + timeline.unreadInput() + timeline.isAtStartOfLine();
    }

    @ParameterizedTest
    @EnumSource(Languages.class)
    void goingBackPassesThroughEveryEarlierState(Languages language) throws Refusal {
        for (int seed = 0; seed < 25; seed++) {
            Dice dice = new Dice(seed);
            Source source = new Source(
                    "random",
                    language.language()
                            .generator(Purpose.OUR_ENGINES)
                            .orElseThrow()
                            .generate(dice)
                            .text());
            Program program =
                    Reading.of(source, language, ReadOptions.DEFAULT).program().orElseThrow();
            Timeline timeline = new Timeline(
                    program instanceof MachineProgram own ? own : Compiled.forMachine(program, Targets.LC3101, true),
                    dice.input(),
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
        assertThat(Cli.runWith("s\n\nrs\n", "debug", MULT).out())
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
        assertThat(Cli.runWith("b " + where + "\nc\nc\nrc\nrc\nd 1\nc\n", "debug", MULT)
                        .out())
                .containsSubsequence(
                        "step 8,", "step 16,", "step 8,", "this is the start of the run", "halted, after 116 steps");
    }

    @Test
    void aWatchpointPausesAtAChangeAndWhoNamesTheWriter() {
        assertThat(Cli.runWith("watch reg1\nwho reg1\nc\nwho reg1\nrc\n", "debug", MULT)
                        .out())
                .containsSubsequence(
                        "nothing has written reg1 yet",
                        "reg1 changes from 0 to 32766",
                        "reg1 was last written in step 8 by `add 1 2 1` at address 7, line 8",
                        "reg1 changes from 32766 to 0",
                        "step 7,");
    }

    @Test
    void aWriteOfTheSameValueIsStillAWrite(@TempDir Path folder) {
        assertThat(Cli.runWith(
                                "c\nwho x\nwho reg1\n",
                                "debug",
                                Cli.write(folder, "a.as", "\tsw 0 0 x\n\tadd 0 0 1\n\thalt\nx\t.fill 0"))
                        .out())
                .contains("x was last written in step 1 by `sw 0 0 3`", "reg1 was last written in step 2");
    }

    @Test
    void aChangedValueTakesEffectAndIsTakenBackWithItsStep() {
        assertThat(Cli.runWith("s\nset reg2=2\nwho reg2\nc\np reg1\nrc\nc\np reg1\n", "debug", MULT)
                        .out())
                .containsSubsequence("you set reg2 after step 1", "reg1 = 20766", "reg1 = 340209378");
    }

    @ParameterizedTest
    @ValueSource(strings = {"acc", "lc3101"})
    void lispIsDebuggedByLineAndGoingBackTakesBackInputAndOutput(String target) {
        assertThat(Cli.runWith(
                                "c\ninput Ada\nb 6\nc\nrs\nrc\ninfo output\nd\nc\n",
                                "debug",
                                Cli.example("greeting.lisp"),
                                "--target",
                                target)
                        .out())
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
        Cli.Result result = Cli.runWith("contnue\nb 99\nwatch\np reg9\nset reg1=x\np reg1\n", "debug", MULT);

        assertThat(result.error())
                .containsSubsequence(
                        "did you mean `continue`?",
                        "no code at line 99",
                        "the form is `watch PLACE`",
                        "no register or label",
                        "neither a label nor a number");
        assertThat(result.out()).endsWith("reg1 = 0\n");
    }

    @Test
    void aMillionStepsComeBackInASmallHeap(@TempDir Path folder) throws Exception {
        List<String> command = new ArrayList<>(Cli.command(
                "debug", Cli.write(folder, "busy.acc", "again: inc *n\nld *n\npush\npop\njmp again\nn: .word 0")));
        command.add(1, "-Xmx160m");

        assertThat(Cli.process(new ProcessBuilder(command), "si 1500000\nrsi 1000000\np n\nrc\n")
                        .out())
                .containsSubsequence("step 500000,", "n = 100000", "no earlier step is kept");
    }
}
