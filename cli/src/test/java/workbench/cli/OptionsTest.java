package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import workbench.frontend.Fixtures;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;

class OptionsTest {
    private static final List<String> WORDS = List.of(
            "a.as", "-", "", "--", "-5", "-i", "--input", "--show", "--strict", "--lang", "--lang=x", "--stri", "@a");

    /** Every line of up to three of these words, and each with one more operand. */
    @ParameterizedTest
    @EnumSource(names = {"RUN", "ASSEMBLE", "CHECK"})
    void aPlainCommandLineIsReadAsPicocliReadsIt(Verbs verb) throws CommandException {
        Options options = verb.options(new Toolchain(Fixtures.LANGUAGES));
        List<List<String>> lines = new ArrayList<>(List.of(List.of()));
        for (int i = 0; lines.get(i).size() < 3; i++) {
            for (String word : WORDS) {
                lines.add(Fixtures.words(lines.get(i), word));
            }
        }
        lines.addAll(lines.stream().map(line -> Fixtures.words(line, "b.as")).toList());
        int plainLines = 0;
        for (List<String> line : lines) {
            Arguments plain = options.parsePlain(line);
            if (plain != null) {
                plainLines++;
                assertThat(plain)
                        .as(line.toString())
                        .isEqualTo(options.inPicocli().parse(line));
            }
        }
        assertThat(plainLines).isGreaterThan(30);
    }
}
