package workbench.frontend.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.frontend.ReadOptions;

class DiagnosticsTest extends WrongFiles {
    @Test
    void aJsonErrorSaysNothingOfTheLibrarysSettings() {
        assertThat(Fixtures.messages("a.json", "[ // words\n]")).contains("maybe a (non-standard) comment?\n");
        assertThat(Fixtures.messages("a.json", "[" + "1".repeat(2000) + "]")).contains("the maximum allowed (1000)\n");
    }

    @Test
    void onlyTheFirstFiftyAreShown() {
        String errors = Fixtures.messages("a.as", "\toops\n".repeat(70));

        assertThat(errors.lines().filter(line -> line.startsWith("error:"))).hasSize(50);
        assertThat(errors).endsWith("... and 20 more, not shown\n");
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
        for (boolean strict : List.of(false, true)) {
            Diagnostics diagnostics = new Diagnostics(new Source("text", text));
            Fixtures.language(language).definition().read(diagnostics, new ReadOptions(strict, OptionalInt.empty()));

            assertThat(diagnostics.hasErrors()).isEqualTo(strict);
        }
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        assertThat(Fixtures.messages("a.as", "\t\u001B[2Jboom"))
                .contains("boom")
                .doesNotContain("\u001B");
    }
}
