package workbench.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.backend.jvm.JvmCompiler;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.ir.Heap;
import workbench.ir.IrModule;
import workbench.ir.pass.Pipeline;
import workbench.jit.executor.Engine;
import workbench.runtime.Capture;
import workbench.runtime.Console;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.compiled.Classes;
import workbench.runtime.compiled.Environment;
import workbench.runtime.compiled.Executable;

/** Compiled code that takes over in the middle of a run, and hands back. */
class EnginesTest {
    /** Sums in a loop, and on the way patches one of its own instructions while {@code patches} lasts. */
    private static final String REWRITING = """
            \tlw 0 1 one
            \tlw 0 2 rounds
            \tlw 0 5 edits
            loop\tbeq 5 0 work
            \tlw 0 3 work
            \tlw 0 4 other
            \tsw 0 4 work
            \tsw 0 3 other
            \tadd 5 1 5
            work\tadd 6 1 6
            \tadd 2 1 2
            \tbeq 2 0 done
            \tbeq 0 0 loop
            done\thalt
            other\tadd 6 2 7
            one\t.fill 1
            rounds\t.fill -1000000
            edits\t.fill %d
            """;

    /** Two short loops that are entered in the middle. The second walks its store from {@code from}, {@code by} at a time. */
    private static final String SHORT_LOOPS = """
            \tlw 0 1 one
            \tlw 0 6 five
            outer\tadd 0 0 2
            \tbeq 0 0 middle
            top\tadd 7 2 7
            middle\tadd 2 1 2
            \tbeq 2 6 next
            \tbeq 0 0 top
            next\tadd 5 1 5
            \tbeq 5 6 walk
            \tbeq 0 0 outer
            walk\tlw 0 3 from
            \tlw 0 4 by
            \tbeq 0 0 store
            move\tadd 3 4 3
            store\tsw 3 7 array
            \tbeq 0 0 move
            one\t.fill 1
            five\t.fill 5
            from\t.fill %d
            by\t.fill %d
            array\t.fill 0
            """;

    private static final Map<String, String> HOT = Map.of(
            "hot.as", REWRITING.formatted(0),
            "hot.acc",
                    "again: call step\ncall step\ncmp #500000\njmg done\njmp again\ndone: div #0\nstep: inc *n\nld *n\nret\nn: .word 0",
            "hot.toy", "MOV R1 1\nMOV R2 997\nADD R0 R0 R1\nMOD R3 R0 R2\nSTORE R0 R3\nJMP 2",
            "hot.hw1", "1 1 15 8 1 9 0");

    private static Run start(String name, String text, Engine engine) {
        return new Run(
                Fixtures.program(name, text),
                new Capture(1000).console(new byte[0]),
                new RunSettings(engine, OptionalLong.empty(), false));
    }

    private static Runs.Result run(String name, String text, Engine engine) {
        return Runs.run(Fixtures.program(name, text), engine, OptionalLong.empty());
    }

    @Test
    void unrolledLoopsStopAtEveryStepAndAtTheEndOfMemory() {
        assertShortLoopsStopAtEveryStep(65490, 1);
    }

    @Tag("long")
    @Test
    void unrolledLoopsStopAtEveryStepWhileAStoreWalksOverThem() {
        assertShortLoopsStopAtEveryStep(20, -1);
    }

    private static void assertShortLoopsStopAtEveryStep(int from, int by) {
        Program program = Fixtures.program("loops.as", SHORT_LOOPS.formatted(from, by));

        for (int limit = 1; limit < 400; limit++) {
            Runs.assertLikeReference(program, limit % 8 == 0 ? Engine.JVM : Engine.IR, limit);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hot.as", "hot.acc", "hot.toy", "hot.hw1"})
    void everyLimitStrikesAtTheSameStepWithTheSameState(String name) {
        Program program = Fixtures.program(name, HOT.get(name));
        Run tiered =
                new Run(program, Console.unseen(""), new RunSettings(Engine.AUTO, OptionalLong.of(3_000_000), false));
        tiered.finish();

        assertThat(tiered.engines()).containsExactly(Engine.REFERENCE, Engine.JVM);
        for (int limit : List.of(1, 3_145_727, 3_145_728, 3_145_729, 3_000_001, 3_000_002, 3_000_003, 9_000_000)) {
            Runs.assertLikeReference(program, Engine.AUTO, limit);
            Runs.assertLikeReference(program, Engine.JVM, limit);
        }
    }

    @Test
    void aRegisterThatWasTakenForConstantMayChange() {
        String text = "MOV R1 1\nMOV R4 0\nMOV R5 90000\nADD R0 R0 R2\n"
                + "ADD R4 R4 R1\nBLT R4 R5 3\nADD R2 R2 R1\nPRINT R0\n" + "MOV R9 0\n".repeat(300) + "JMP 1";

        Runs.assertLikeReference(Fixtures.program("a.toy", text), Engine.AUTO, 6_000_000);
    }

    @Test
    void compiledCodeCanBeInterrupted() {
        Run run = start("spin.as", "me\tbeq 0 0 me", Engine.JVM);
        CompletableFuture<Outcome> outcome = CompletableFuture.supplyAsync(run::finish);
        CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(run.counter()::interrupt);

        assertThat(outcome.join().reason()).isEqualTo(Reason.INTERRUPTED);
    }

    @Test
    void compiledClassesCanBeUnloaded() {
        WeakReference<Executable> loader = loadAndRun();
        for (int tries = 0; tries < 10 && loader.get() != null; tries++) {
            System.gc();
        }
        assertThat(loader.get()).isNull();
    }

    private static WeakReference<Executable> loadAndRun() {
        IrModule module = Fixtures.program("a.lisp", "(printi 1)").lower(false);
        Classes classes =
                JvmCompiler.compile(module, Pipeline.optimising(), false).classes();
        Executable loader = JvmCompiler.load(
                classes,
                new Environment(
                        new Heap(module).allocate(Map.of()), new Capture(10).console(new byte[0]), new StepCounter(0)));
        assertThat(loader.run()).isZero();
        return new WeakReference<>(loader);
    }

    @Tag("long")
    @Test
    void recursionGoesAMillionDeepOnTruffleToo() {
        recursionGoesAMillionDeepAndATailCallTakesNoStack(Engine.TRUFFLE);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TRUFFLE")
    void recursionGoesAMillionDeepAndATailCallTakesNoStack(Engine engine) {
        String text =
                "(defun down (n) (if n (+ 1 (down (- n 1))) 0)) (defun spin (n) (if n (spin (- n 1)) 7)) (printi (down 1000000)) (printi (spin 1200000))";

        assertThat(run("a.lisp", text, engine).output()).isEqualTo("10000007");
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aCallThatHasReturnedTakesNoStack(Engine engine) {
        String text = "(defun next (n) (+ n 1)) (while (< i 1200000) (set i (next i))) (printi i)";

        assertThat(run("a.lisp", text, engine).output()).isEqualTo("1200000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jump a\na:\njump a",
                "jump a\na:\nstep 30000, 0\njump a",
                "jump a\na:\nafford 1, a, a",
                "jump a\na:\nstep 1, 0\nafford 1, a, a",
                "call @f, 60\nret\n}\nfunction @f(%0) {\n%1 = sub %0, 1\nbr eq, %0, 0, a, b\na:\nret\nb:\ncall @f, %1\ncall @f, %1\nret"
            })
    void irThatFailsToCountItsStepsMeetsAUsersLimitAndCanBeInterrupted(String body) {
        String text = "ir 1\nlimit 0 step_limit\nfunction @main() {\n" + body + "\n}\n";
        for (Engine engine : Engine.values()) {
            Outcome limited = Runs.run(Fixtures.program("free.ir", text), engine, OptionalLong.of(100))
                    .outcome();
            Run run = new Run(
                    Fixtures.program("free.ir", text),
                    Console.unseen(""),
                    new RunSettings(engine, OptionalLong.empty(), true));
            run.counter().interrupt();

            assertThat(limited.reason()).isEqualTo(Reason.STEP_LIMIT);
            assertThat(limited.message())
                    .isEqualTo(
                            "the limit of 100 steps was reached by a loop or a recursion that lacks `afford` and `step`");
            assertThat(limited.line()).isPositive();
            assertThat(run.finish().reason()).isEqualTo(Reason.INTERRUPTED);
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void irKeepsItsOwnCountAndItsOwnLimitOverALoopThatIsFree(Engine engine) {
        String text = """
            ir 1
            limit 5 step_limit
            function @main() {
              step 2, 0
              jump a(0)
            a(%0):
              %1 = add %0, 1
              br lt, %1, 1200000, a(%1), b
            b:
              putsteps
              ret
            }
            """;

        for (OptionalLong limit : List.of(OptionalLong.empty(), OptionalLong.of(300_000))) {
            Runs.Result result = Runs.run(Fixtures.program("a.ir", text), engine, limit);

            assertThat(result.outcome().reason()).isEqualTo(Reason.HALT);
            assertThat(result.output()).isEqualTo("2");
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void anEndlessLispProgramMeetsItsLimit(Engine engine) {
        Runs.Result result =
                Runs.run(Fixtures.program("a.lisp", "(print \"a\") (loop 1)"), engine, OptionalLong.of(1000));

        assertThat(result.output()).isEqualTo("a");
        assertThat(result.outcome())
                .isEqualTo(new Outcome(
                        Reason.STEP_LIMIT, "the limit of 1000 steps was reached", 1, "", OptionalInt.empty()));
    }
}
