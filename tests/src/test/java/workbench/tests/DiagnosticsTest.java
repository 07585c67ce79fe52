package workbench.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Languages;

/** Each wrong file under {@code errors/} has its full messages in the {@code .txt} file beside it. */
class DiagnosticsTest {
    private static final Path FOLDER = Cli.RESOURCES.resolve("errors");

    static List<Path> wrongFiles() {
        return Cli.files(FOLDER).stream()
                .filter(file -> !file.toString().endsWith(".txt"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("wrongFiles")
    void theMessagesAreThoseOnFile(Path file) {
        Cli.Result result =
                file.toString().endsWith(".yml") ? Cli.run("grade", file, "nobody") : Cli.run("check", file);

        assertThat(result.error().replace(FOLDER + File.separator, "")).isEqualTo(Cli.read(Path.of(file + ".txt")));
        assertThat(result.status()).isEqualTo(file.toString().endsWith(".sma") ? 0 : 1);
    }

    @Test
    void jsonCountsLinesAndColumnsFromOne() {
        assertThat(Cli.runWith("again beq 0 0 agian\n", "check", "--lang", "lc3101", "--json")
                        .out())
                .isEqualTo("""
                [{"file":"<stdin>","line":1,"column":15,"endLine":1,"endColumn":20,"severity":"error","code":"undefined-label",\
                "message":"no label is named `agian`","help":"did you mean `again`?"}]
                """);
    }

    @Test
    void aJsonErrorSaysNothingOfTheLibrarysSettings(@TempDir Path folder) {
        assertThat(Cli.run("check", Cli.write(folder, "a.json", "[ // words\n]"))
                        .error())
                .contains("maybe a (non-standard) comment?\n");
        assertThat(Cli.run("check", Cli.write(folder, "a.json", "[" + "1".repeat(2000) + "]"))
                        .error())
                .contains("the maximum allowed (1000)\n");
    }

    @Test
    void onlyTheFirstFiftyAreShown() {
        String errors =
                Cli.runWith("\toops\n".repeat(70), "check", "--lang", "lc3101").error();

        assertThat(errors.lines().filter(line -> line.startsWith("error:"))).hasSize(50);
        assertThat(errors).endsWith("... and 20 more, not shown\n");
    }

    @Test
    void anotherEncodingIsHarmlessInACommentAndNamedElsewhere() {
        Charset latin = ISO_8859_1;

        assertThat(Cli.runWith(new ByteArrayInputStream("(printi 1) ; café".getBytes(latin)), "run", "--lang", "lisp")
                        .out())
                .isEqualTo("1");
        assertThat(Cli.runWith(new ByteArrayInputStream("(print \"café\")".getBytes(latin)), "run", "--lang", "lisp")
                        .error())
                .contains("not valid UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lc3101|'\n\thalt'",
                "lc3101|'\tHALT'",
                "lc3101|'toolong halt'",
                "lc3101|'halt'",
                "lc3101|'\t.fill 0x10'",
                "lisp|(progn 1)",
                "toy|EXIT"
            })
    void strictRejectsWhatIsOtherwiseAccepted(String language, String text) {
        assertThat(Cli.runWith(text, "check", "--lang", language).status()).isZero();
        assertThat(Cli.runWith(text, "check", "--lang", language, "--strict").status())
                .isOne();
    }

    @ParameterizedTest
    @EnumSource(Languages.class)
    void anEmptyFileIsNeverPassedOverInSilence(Languages language) {
        assertThat(Cli.run("check", "--lang", language.text()).error()).containsPattern("^(error|warning): ");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        assertThat(Cli.runWith("\t\u001B[2Jboom", "check", "--lang", "lc3101").error())
                .contains("boom")
                .doesNotContain("\u001B");
    }
}
