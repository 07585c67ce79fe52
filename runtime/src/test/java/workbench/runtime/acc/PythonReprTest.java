package workbench.runtime.acc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PythonReprTest {
    @Test
    void theQuoteIsChosenAsPythonDoes() {
        assertThat(Stream.of("", "it's", "\"a\"", "'\"").map(PythonRepr::of))
                .containsExactly("''", "\"it's\"", "'\"a\"'", "'\\'\"'");
    }

    @ParameterizedTest
    @CsvSource({
        "0x0A, \\n",
        "0x0D, \\r",
        "0x09, \\t",
        "0x5C, \\\\",
        "0, \\x00",
        "0x20, ' '",
        "0xA0, \\xa0",
        "0xE9, \u00E9",
        "0x2028, \\u2028",
        "0xFFFF, \\uffff",
        "0x1F600, \uD83D\uDE00",
        "0xE0001, \\U000e0001"
    })
    void whatIsNotPrintableIsEscaped(int character, String expected) {
        assertThat(PythonRepr.of(Character.toString(character))).isEqualTo("'" + expected + "'");
    }
}
