package workbench.jit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.ir.IrModule;
import workbench.ir.pass.Pipeline;
import workbench.jit.executor.Engine;
import workbench.jit.executor.Executor;
import workbench.jit.executor.JvmExecutor;
import workbench.jit.tiering.Execution;
import workbench.runtime.Capture;
import workbench.runtime.Console;
import workbench.runtime.DeepStack;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.compiled.Executable;

/** What is compiled and when, and that code which spans several methods, calls or patches itself stays exact. */
class TieringTest {
    /** Counts the fragments that are loaded and how often they are entered. */
    private static final class Counting implements Executor {
        private final Executor jvm = new JvmExecutor(false, Pipeline.optimising());
        int loads;
        long entries;

        @Override
        public Engine engine() {
            return Engine.JVM;
        }

        @Override
        public Loaded load(IrModule module, Map<String, int[]> given, Console console, StepCounter counter) {
            throw new AssertionError("only fragments are loaded");
        }

        @Override
        public Executable loadFragment(
                IrModule module, Map<String, int[]> given, Console console, StepCounter counter) {
            loads++;
            Executable code = jvm.loadFragment(module, given, console, counter);
            return () -> {
                entries++;
                return code.run();
            };
        }
    }

    /** A loop that runs for ever, with 1 in register 1 and -1 in register 2. Register 5 is a stack pointer. */
    private static Program endless(String body, String rest) {
        return Fixtures.program(
                "a.lc2k",
                " lw 0 1 one\n lw 0 2 neg\n beq 0 0 top\none .fill 1\nneg .fill -1\ncell .fill 0\ntop noop\n" + body
                        + " beq 0 0 top\n" + rest + "stack .fill 0\n");
    }

    private static String call(String routine) {
        return " lw 0 4 p" + routine + "\n jalr 4 7\n";
    }

    private static String routine(String name, String body) {
        return "p" + name + " .fill " + name + "\n" + name + " sw 5 7 stack\n add 5 1 5\n" + body
                + " add 5 2 5\n lw 5 7 stack\n jalr 7 4\n";
    }

    private static String repeat(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    private static Program recursion(int depth) {
        return endless(
                " lw 0 3 depth\n" + call("down") + repeat(7, i -> call("leaf")),
                routine("down", " beq 3 0 3\n add 3 2 3\n" + call("down") + " add 6 1 6\n")
                        + routine("leaf", " add 6 6 6\n") + "depth .fill " + depth + "\n");
    }

    static Stream<Named<Program>> hotPrograms() {
        return Stream.of(
                Named.of("wide", endless(repeat(400, i -> " add 3 1 3\n beq 3 6 1\n sw 0 3 cell\n"), "")),
                Named.of(
                        "calls",
                        endless(
                                repeat(20, i -> call("f" + i)),
                                repeat(
                                        20,
                                        i -> routine("f" + i, " add 3 1 3\n" + (i < 10 ? call("f" + (i + 10)) : ""))))),
                Named.of("shallow recursion", recursion(5)),
                Named.of("deep recursion", recursion(3000)),
                Named.of(
                        "unpaired returns",
                        endless(
                                repeat(8, i -> call("outer")),
                                routine("outer", call("inner") + " halt\n")
                                        + "pinner .fill inner\ninner add 3 1 3\n add 5 2 5\n lw 5 7 stack\n jalr 7 4\n")),
                Named.of(
                        "jump table",
                        endless(
                                " add 0 0 3\nnext lw 3 4 table\n beq 4 0 top\n add 3 1 3\n jalr 4 7\n",
                                repeat(
                                                40,
                                                i -> "h" + i + " noop\n" + " add 6 1 6\n nor 6 3 6\n".repeat(10)
                                                        + " beq 0 0 next\n")
                                        + "table" + repeat(40, i -> " .fill h" + i * 7 % 40 + "\n") + " .fill 0\n")),
                Named.of(
                        "patched offset",
                        endless(
                                " lw 0 3 first\n sw 0 3 load\nload lw 0 4 stack\n add 6 4 6\n lw 0 3 load\n add 3 1 3\n sw 0 3 load\n lw 0 4 last\n beq 3 4 top\n beq 0 0 load\n",
                                "first lw 0 4 0\nlast lw 0 4 25\n")),
                Named.of("patched registers", swapping("add 6 1 6", "add 7 6 5")));
    }

    private static Program swapping(String first, String second) {
        return endless(
                " lw 0 3 work\n lw 0 4 other\n sw 0 4 work\n sw 0 3 other\nwork " + first + "\n",
                "other " + second + "\n");
    }

    private static Counting tiered(Program program, long steps) {
        Counting executor = new Counting();
        Execution run = new Execution(program, Console.unseen(""), OptionalLong.of(steps));
        DeepStack.call(DeepStack.FOR_TREES, () -> run.finishTiered(executor));
        return executor;
    }

    @ParameterizedTest
    @MethodSource("hotPrograms")
    void hotCodeIsCompiledAFewTimesAndThenStaysInCompiledCode(Program program) {
        Counting settled = tiered(program, 25_000_000);
        Counting longer = tiered(program, 45_000_000);

        assertThat(settled.loads).isBetween(1, 3);
        assertThat(longer.loads).isEqualTo(settled.loads);
        assertThat(longer.entries - settled.entries).isLessThan(10_000);
    }

    @ParameterizedTest
    @MethodSource("hotPrograms")
    void aLimitStrikesAtTheSameStepWithTheSameState(Program program) {
        for (int limit = 1; limit < 30_000; limit += 1 + limit / 2) {
            Runs.assertLikeReference(program, limit % 4 == 0 ? Engine.JVM : Engine.IR, limit);
        }
        Runs.assertLikeReference(program, Engine.TRUFFLE, 20_001);
        Runs.assertLikeReference(program, Engine.AUTO, 9_000_001);
    }

    @Test
    void anEagerEngineDoesNotTakeTheStackBehindAReturnForCode() {
        Counting executor = new Counting();
        Execution run = new Execution(recursion(3000), Console.unseen(""), OptionalLong.of(100_000));

        DeepStack.call(DeepStack.FOR_TREES, () -> run.finishOn(executor));

        assertThat(executor.loads).isBetween(1, 20);
    }

    @Test
    void anOpcodeThatKeepsChangingIsLeftToTheInterpreter() {
        Program program = swapping("add 6 1 6", "nor 6 1 6");

        assertThat(tiered(program, 40_000_000).loads).isBetween(1, 6);
        Runs.assertLikeReference(program, Engine.AUTO, 9_000_001);
    }

    @Test
    void aStoreInOneFragmentIsSeenByAnother() {
        String spin = " lw 0 3 many\n%1$s add 3 2 3\n%2$s beq 3 0 1\n beq 0 0 %1$s\n";
        Program program = endless(
                spin.formatted("a", "work add 6 1 6\n") + " lw 0 7 word\n lw 0 5 where\n"
                        + spin.formatted("b", " sw 5 7 0\n") + " lw 0 5 code\n sw 0 5 where\n",
                "many .fill 900000\nword add 6 6 6\nwhere .fill stack\ncode .fill work\n");

        Runs.assertLikeReference(program, Engine.AUTO, 30_000_000);
    }

    @Test
    void codeThatRunsTooLittleToRepayItIsNeverCompiled() {
        String phase = " lw 0 3 rounds\nt%1$d add 3 2 3\n" + " add 6 1 6\n".repeat(50) + " beq 3 0 1\n beq 0 0 t%1$d\n";
        Program program = endless(repeat(100, phase::formatted) + " halt\n", "rounds .fill 4000\n");

        assertThat(tiered(program, 0).loads).isZero();
    }

    @ParameterizedTest
    @CsvSource({"3, REFERENCE", "300000, JVM"})
    void aLispProgramIsCompiledOnlyIfItRunsOnAndThenLosesNoInput(int rounds, Engine engine) {
        Program program = Fixtures.program(
                "a.lisp", "(print (readline)) (while (< i " + rounds + ") (set i (+ i 1))) (printc (readchar))");
        Capture capture = new Capture(100);
        Run run = new Run(
                program,
                capture.console("Zo\u00EB\r\nand more".getBytes(UTF_8)),
                new RunSettings(Engine.AUTO, OptionalLong.empty(), false));

        assertThat(run.finish().reason()).isEqualTo(Reason.HALT);
        assertThat(capture.text()).isEqualTo("Zo\u00EBa");
        assertThat(run.engines()).containsExactly(engine);
    }

    /** The jump is patched and mended in each round, so its registers are read as it runs. At last it is left patched. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLoopThatOnlyAPatchClosesStillMeetsTheLimit() {
        Program program = endless("""
                again add 6 1 6
                jump beq 0 0 patch
                back beq 0 0 again
                patch lw 0 5 never
                 lw 0 7 jump
                 sw 0 5 jump
                 add 3 1 3
                 lw 0 4 rounds
                 beq 3 4 1
                 sw 0 7 jump
                 lw 0 4 toBack
                 jalr 4 7
                """, "never beq 1 0 1\nrounds .fill 400000\ntoBack .fill back\n");

        Runs.assertLikeReference(program, Engine.AUTO, 9_000_000);
    }
}
