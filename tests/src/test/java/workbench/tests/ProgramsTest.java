package workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.backend.Targets;
import workbench.frontend.Languages;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.ir.IrLanguage;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.ir.Printer;
import workbench.ir.Verifier;
import workbench.ir.pass.Pipeline;
import workbench.jit.Engine;
import workbench.tools.Reading;

/** Each program under {@code programs/} says in comments what it must do, and does so on every engine and target. */
class ProgramsTest {
    static List<Path> programs() {
        return Cli.files(Cli.RESOURCES.resolve("programs"));
    }

    private static List<String> comments(Path file, String key) {
        return Pattern.compile("[;#] " + key + ": ?(.*)")
                .matcher(Cli.read(file))
                .results()
                .map(comment -> comment.group(1))
                .toList();
    }

    private static String text(Path file, String key) {
        return comments(file, key).stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static String language(Path file) {
        return file.getParent().getFileName().toString();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void everyEngineGivesWhatIsExpected(Path file) {
        for (Engine engine : Engine.values()) {
            Cli.Result result =
                    Cli.runWith(text(file, "input"), "run", file, "--lang", language(file), "--engine", engine.text());

            assertThat(result.out()).as(engine.text()).isEqualTo(text(file, "expect"));
            assertThat(result.status())
                    .as(engine.text())
                    .isEqualTo(comments(file, "fault").isEmpty() ? 0 : 3);
            comments(file, "fault")
                    .forEach(fault ->
                            assertThat(result.error()).as(engine.text()).contains(fault));
            comments(file, "at")
                    .forEach(line -> assertThat(result.error())
                            .as(engine.text())
                            .containsPattern(Pattern.quote(file + ":" + line) + "\\s"));
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void everyTargetAgrees(Path file) {
        Cli.Result result = Cli.runWith(text(file, "input"), "diff", file, "--lang", language(file), "-i", "-");

        assertThat(result.status()).as(result.out()).isZero();
        assertThat(result.out().lines().filter(row -> row.contains("skipped")))
                .hasSize(file.endsWith("lc3101/rewrites.as") ? 4 : 0);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aListingAssemblesToTheSameImage(Path file, @TempDir Path folder) {
        for (Targets target : List.of(Targets.ACC, Targets.LC3101)) {
            List<Object> compile =
                    List.of("compile", file, "--lang", language(file), "--target", target.text(), "-o", "-");
            String listing = Cli.run(compile, "--emit", "asm").out();

            assertThat(listing).containsPattern("(?m)^[;#] \\d+: ");
            assertThat(Cli.run("assemble", Cli.write(folder, "listing" + target.listingExtension(), listing), "-")
                            .out())
                    .isNotEmpty()
                    .isEqualTo(Cli.run(compile).out());
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void irTextParsesBackToItself(Path file) {
        String text = Cli.run("compile", file, "--lang", language(file), "--target", "ir", "-o", "-")
                .out();
        Diagnostics diagnostics = new Diagnostics(new Source("module.ir", text));

        assertThat(Printer.print(IrLanguage.parse(diagnostics))).isEqualTo(text);
        assertThat(diagnostics.shown()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void theVerifierAcceptsTheModuleAfterEveryPass(Path file) throws Exception {
        Program program = Reading.of(
                        SourceReader.read(file.toString()),
                        Languages.named(language(file)).orElseThrow(),
                        ReadOptions.DEFAULT)
                .program()
                .orElseThrow();
        List<String> passes = new ArrayList<>();
        for (Targets target : Targets.values()) {
            target.target().compile(() -> program.lower(false), new Pipeline(true, (pass, module) -> {
                Verifier.check(module, pass.name());
                passes.add(pass.name());
            }));
        }
        assertThat(passes).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aFileAsPeopleSaveItGivesTheSameResult(Path file, @TempDir Path folder) throws IOException {
        String text = Cli.read(file);
        String input = text(file, "input");
        Map<String, Function<String, byte[]>> ways = Map.of(
                "Notepad", clean -> ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(UTF_8),
                "PowerShell", clean -> ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(UTF_16LE),
                "old Mac", clean -> clean.replace("\n", "\r").getBytes(UTF_8));
        for (Map.Entry<String, Function<String, byte[]>> way : ways.entrySet()) {
            Path saved = Files.write(
                    folder.resolve("MY " + file.getFileName().toString().toUpperCase(Locale.ROOT)),
                    way.getValue().apply(text + "\n \n"));

            Cli.Result result = Cli.runWith(
                    new ByteArrayInputStream(way.getValue().apply(input)), "run", saved, "--lang", language(file));

            assertThat(result.out()).as(way.getKey()).isEqualTo(text(file, "expect"));
        }
    }
}
