package workbench.tools.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PromptsTest {
    /** Our prompts stand between angle brackets. */
    private static String reworded(String ours, String theirs, String bare) {
        List<Prompts.Prompt> prompts = Pattern.compile("<[^>]*>")
                .matcher(ours)
                .results()
                .map(prompt -> new Prompts.Prompt(bytes(ours, prompt.start()), bytes(ours, prompt.end()), 1))
                .toList();
        return Prompts.reworded(ours, prompts, theirs, bare);
    }

    private static int bytes(String text, int end) {
        return text.substring(0, end).getBytes(StandardCharsets.UTF_8).length;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ab|abHALT|HALT",
                "H|HHALT|HALT",
                "ab|'Loaded. ab\nHALT'|Loaded. HALT",
                "ab|'Loaded\nab after 12 steps'|'Loaded\n after 1 steps'",
                "<in>a<in>b|Key a? aKey a? b|''",
                "é<in>a<end>b<in>c<end>|éa.bc.|''"
            })
    void aSimulatorMayHaveItsOwnWords(String ours, String theirs, String bare) {
        assertThat(reworded(ours, theirs, bare)).isEqualTo(ours);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ab|abcHALT|HALT|abc",
                "H|GHALT|HALT|G",
                "AH|AHALT|HALT|A",
                "<in>5,<in>7|? 5,? -7|''|<in>5,<in>-7",
                "a<in>b|x? b|''|x? b"
            })
    void itsWordsHideNoWrongOutput(String ours, String theirs, String bare, String compared) {
        assertThat(reworded(ours, theirs, bare)).isEqualTo(compared);
    }
}
