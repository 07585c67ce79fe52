package workbench.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import workbench.backend.registry.TargetRegistry;
import workbench.frontend.Fixtures;
import workbench.jit.executor.Engine;
import workbench.runtime.Ending;
import workbench.tools.api.CompileTarget;
import workbench.tools.api.LoadedMachine;
import workbench.tools.api.LoadedProgram;
import workbench.tools.api.Problem;
import workbench.tools.api.RouteResult;
import workbench.tools.api.RunEngine;
import workbench.tools.api.RunOptions;
import workbench.tools.api.RunResult;
import workbench.tools.api.StopReason;
import workbench.tools.api.Workbench;
import workbench.tools.api.WorkbenchException;

class ApiTest {
    @Test
    void oneProgramRunsOnManyThreadsAtOnce() throws Exception {
        LoadedProgram program = Workbench.load(Fixtures.example("lc3101/mult.as"));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Callable<Integer>> runs = IntStream.range(0, 100)
                .<Callable<Integer>>mapToObj(n -> () -> program.run(RunOptions.DEFAULT
                                .withSetting("mcand", n)
                                .withSetting("mplier", 3)
                                .withEngine(List.of(Engine.values()).get(n % 5).text()))
                        .value("reg1")
                        .orElseThrow())
                .toList();

        List<Future<Integer>> products = threads.invokeAll(runs);
        threads.shutdown();

        for (int n = 0; n < products.size(); n++) {
            assertThat(products.get(n).get()).isEqualTo(3 * n);
        }
    }

    @Test
    void aWrongProgramThrowsWithItsProblems() {
        assertThatThrownBy(() -> Workbench.parse("\n(prnt 1)", "lisp"))
                .isInstanceOfSatisfying(
                        WorkbenchException.class,
                        failure -> assertThat(failure.problems())
                                .containsExactly(new Problem(
                                        true,
                                        2,
                                        2,
                                        "undefined-function",
                                        "no function is named `prnt`",
                                        "did you mean `print`?")));
        assertThatThrownBy(() -> Workbench.load(Path.of("none.as")))
                .isInstanceOf(WorkbenchException.class)
                .hasMessageContaining("no such file");
    }

    @Test
    void aProgramIsLoadedFromInsideAnArchive(@TempDir Path folder) throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("handed-in.zip"), Map.of("create", "true"))) {
            Path file = Files.writeString(zip.getPath("answer.lisp"), "(printi 42)");
            assertThat(Workbench.load(file).run(RunOptions.DEFAULT).output()).isEqualTo("42");
        }
    }

    @Test
    void interruptingTheCallerEndsAComparison() throws WorkbenchException {
        LoadedProgram endless = Workbench.parse("(loop 1)", "lisp");
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> endless.diff(""))
                .isInstanceOf(WorkbenchException.class)
                .hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void limitsAndFaultsAreResults() throws WorkbenchException {
        LoadedProgram endless = Workbench.parse("(loop (print \"ab\"))", "lisp");

        assertThat(endless.run(RunOptions.DEFAULT.withMaxSteps(2)))
                .extracting(RunResult::stop, RunResult::output)
                .containsExactly("step-limit", "abab");
        assertThat(endless.run(RunOptions.DEFAULT.withMaxOutput(3)))
                .extracting(RunResult::stop, RunResult::output)
                .containsExactly("output-limit", "aba");
        assertThat(Workbench.parse("(/ 1 0)", "lisp").run(RunOptions.DEFAULT).message())
                .isEqualTo("division by zero");
    }

    @Test
    void interruptingTheCallerStopsTheRun() throws WorkbenchException {
        LoadedProgram endless = Workbench.parse("(loop 1)", "lisp");
        Thread.currentThread().interrupt();

        RunResult result = endless.run(RunOptions.DEFAULT);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stop()).isEqualTo("interrupted");
    }

    @Test
    void aCompiledProgramCanBeLoadedAndCompared() throws WorkbenchException {
        LoadedProgram program = Workbench.parse("(printc (readchar))", "lisp");

        assertThat(Workbench.parse(new String(program.compile("acc"), UTF_8), "acc")
                        .run(RunOptions.DEFAULT.withInput("x"))
                        .ticks())
                .isEqualTo(6);
        assertThat(program.diff("x")).extracting(RouteResult::verdict).containsOnly("reference", "agrees");
        assertThat(Workbench.parse("0", "hw1").run(RunOptions.DEFAULT).value("R1"))
                .isEmpty();
    }

    @Test
    void noPublicSignatureNamesAnotherPackageOfOurs() {
        List<String> named = new ClassFileImporter()
                .importPackages("workbench.tools.api").stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith("workbench"))
                        .toList();

        assertThat(named).containsOnly("workbench.tools.api");
    }

    @Test
    void theEnumsNameAllThatTheStringsDo() throws WorkbenchException {
        assertThat(RunEngine.values())
                .extracting(RunEngine::text)
                .containsExactlyElementsOf(
                        Stream.of(Engine.values()).map(Engine::text).toList());
        assertThat(CompileTarget.values())
                .extracting(CompileTarget::text)
                .containsExactlyElementsOf(TargetRegistry.namesOf(TargetRegistry.BUILT_IN.all()));
        assertThat(Ending.values())
                .allMatch(ending -> StopReason.valueOf(ending.name()).text().equals(ending.text()));

        LoadedProgram program = Workbench.parse("(readchar)", "lisp");
        assertThat(program.run(RunOptions.DEFAULT.withEngine(RunEngine.IR)).stopReason())
                .isEqualTo(StopReason.END_OF_INPUT);
        assertThat(program.compile(CompileTarget.ACC)).isEqualTo(program.compile("acc"));
    }

    @Test
    void aDescribedMachineLoadsItsOwnPrograms(@TempDir Path folder) throws WorkbenchException {
        LoadedMachine stack = Workbench.machine(Fixtures.example("machines/stack.isa"));
        assertThat(stack.name()).isEqualTo("stack");
        assertThat(stack.load(Fixtures.example("machines/factorial.stk"))
                        .run(RunOptions.DEFAULT.withInput("6"))
                        .output())
                .isEqualTo("720\n");
        assertThat(stack.parse("add").run(RunOptions.DEFAULT).message()).isEqualTo("the stack is empty");
        assertThat(Workbench.parse("li a0, 7\nli a7, 93\necall", "rv32")
                        .run(RunOptions.DEFAULT)
                        .exit())
                .hasValue(7);
        assertThatThrownBy(() -> Workbench.machine(Fixtures.write(folder, "a.isa", "machine m")))
                .isInstanceOfSatisfying(
                        WorkbenchException.class,
                        failure -> assertThat(failure.problems())
                                .extracting(Problem::code)
                                .containsExactly("no-memory"));
    }
}
