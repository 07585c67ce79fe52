package workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.backend.Artifact;
import workbench.backend.DoesNotFitException;
import workbench.backend.registry.RegisteredTarget;
import workbench.backend.registry.TargetRegistry;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.frontend.ir.IrLanguage;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.ir.Printer;
import workbench.ir.Verifier;
import workbench.ir.pass.Pipeline;
import workbench.jit.executor.Engine;
import workbench.tools.diff.Row;

/** Each of the {@link Samples} does what its comments say, on every engine and target. */
class ProgramsTest {
    static List<String> programs() {
        return Samples.names();
    }

    static Stream<Arguments> onEachEngine() {
        return programs().stream()
                .flatMap(name -> Arrays.stream(Engine.values()).map(engine -> Arguments.of(name, engine)));
    }

    static Stream<Arguments> onEachRoute() {
        return Routes.times(programs());
    }

    /** Nothing for a program that is too large for a target, and says that it is beyond it. */
    private static @Nullable Artifact compile(String name, RegisteredTarget target, Pipeline pipeline)
            throws DoesNotFitException {
        Program program = Samples.program(name);
        try {
            return target.compile(() -> program.lower(false), pipeline);
        } catch (DoesNotFitException tooLarge) {
            if (Samples.isBeyond(name, "target " + target.name())) {
                return null;
            }
            throw tooLarge;
        }
    }

    @ParameterizedTest
    @MethodSource("onEachEngine")
    void anEngineGivesWhatIsExpected(String name, Engine engine) {
        Cli.Result result = Cli.runWith(Samples.input(name), "run", Samples.arguments(name), "--engine", engine.text());
        assertThat(result.out()).isEqualTo(Samples.output(name));
        assertThat(result.status()).isEqualTo(Samples.comments(name, "fault").isEmpty() ? 0 : 3);
        Samples.comments(name, "fault")
                .forEach(fault -> assertThat(result.error()).contains(fault));
        Samples.comments(name, "at")
                .forEach(line -> assertThat(result.error()).containsPattern(Pattern.quote(name + ":" + line) + "\\s"));
    }

    @ParameterizedTest
    @MethodSource("onEachRoute")
    void aRouteAgreesWithTheReference(String name, String route) {
        Row row = Routes.compare(route, Samples.source(name), Samples.language(name), Samples.input(name));

        assertThat(row.status())
                .as(row.detail())
                .isEqualTo(Samples.isBeyond(name, route) ? Row.Status.SKIPPED : Row.Status.AGREES);
    }

    static Stream<String> refusedPrograms() {
        return programs().stream()
                .filter(name -> !Samples.comments(name, "refused").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("refusedPrograms")
    void aTargetSaysWhichOperationItLacks(String name) {
        for (RegisteredTarget target : TargetRegistry.BUILT_IN.machines()) {
            Cli.Result result = Cli.run("compile", Samples.arguments(name), "--target", target.name(), "-o", "-");
            assertThat(result.error()).contains(Samples.comments(name, "refused"));
            assertThat(result.status()).isNotZero();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aListingAssemblesToTheSameImage(String name) throws DoesNotFitException {

        for (RegisteredTarget target : TargetRegistry.BUILT_IN.machines()) {
            Artifact artifact = compile(name, target, Pipeline.optimising());
            if (artifact == null) {
                continue;
            }
            String listing = artifact.listing(line -> "line " + line);
            assertThat(listing).containsPattern("(?m)^[;#] line [1-9]").doesNotContain("line 0");
            assertThat(((MachineProgram) Fixtures.program("listing" + target.listingExtension(), listing))
                            .image()
                            .objectFile(false))
                    .hasValue(new String(artifact.bytes(), UTF_8));
        }
    }

    @Test
    void aListingOfBytecodeShowsEachSourceLineAboveItsCode() {
        assertThat(Cli.runWith(
                                "(printi\n  (* (readchar) 7))",
                                "compile",
                                "--lang",
                                "lisp",
                                "--target",
                                "jvm",
                                "--emit",
                                "asm")
                        .out())
                .containsSubsequence("(* (readchar) 7))", "getc", "(printi", "puti");
    }

    @ParameterizedTest
    @MethodSource("programs")
    void irTextParsesBackToItself(String name) {
        String text = Printer.print(Samples.program(name).lower(false));
        Diagnostics diagnostics = new Diagnostics(new Source("module.ir", text));
        assertThat(Printer.print(new IrLanguage(Fixtures.LANGUAGES).parse(diagnostics)))
                .isEqualTo(text);
        assertThat(diagnostics.shown()).isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("programs")
    void theVerifierAcceptsTheModuleAfterEveryPass(String name) throws DoesNotFitException {

        List<String> passes = new ArrayList<>();
        for (RegisteredTarget target : TargetRegistry.BUILT_IN.all()) {
            compile(name, target, new Pipeline(true, (pass, module) -> {
                Verifier.check(module, pass.name());
                passes.add(pass.name());
            }));
        }
        assertThat(passes).isNotEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("programs")
    void aFileAsPeopleSaveItGivesTheSameResult(String name, @TempDir Path folder) throws IOException {
        Map<String, Function<String, byte[]>> ways = Map.of(
                "Notepad", clean -> ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(UTF_8),
                "PowerShell", clean -> ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(UTF_16LE),
                "old Mac", clean -> clean.replace("\n", "\r").getBytes(UTF_8));
        for (Map.Entry<String, Function<String, byte[]>> way : ways.entrySet()) {
            Path saved = Files.write(
                    folder.resolve(
                            "MY " + Samples.file(name).getFileName().toString().toUpperCase(Locale.ROOT)),
                    way.getValue().apply(Samples.source(name).text() + "\n \n"));
            Cli.Result result = Cli.runWith(
                    new ByteArrayInputStream(way.getValue().apply(Samples.input(name))),
                    "run",
                    saved,
                    "--lang",
                    Samples.language(name).name());
            assertThat(result.out()).as(way.getKey()).isEqualTo(Samples.output(name));
        }
    }
}
