package workbench.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
    private static TextDecoder decoder(String hex) {
        return new TextDecoder(new ByteArrayInputStream(HexFormat.of().parseHex(hex.replace(" ", ""))));
    }

    /** A question mark stands for bytes that are not text. */
    @ParameterizedTest
    @CsvSource({
        "'', ''",
        "7F C2 80 DF BF, 7f 80 7ff",
        "E0 A0 80 ED 9F BF EE 80 80 EF BF BF, 800 d7ff e000 ffff",
        "F0 90 80 80 F4 8F BF BF, 10000 10ffff",
        "80 41, ? 41",
        "C1 BF, ? ?",
        "E0 9F BF, ?",
        "F0 8F BF BF, ?",
        "ED A0 80 ED BF BF, ? ?",
        "F4 90 80 80, ?",
        "F5 80, ? ?",
        "E2 82 41, ? 41",
        "E2 82, ?",
        "EF BB BF 41 EF BB BF, 41 feff",
        "0D 0A 0D 0D 0A 0A, a a a a",
        "FF FE 41 00 0D 00 0A 00 3D D8 00 DE, 41 a 1f600",
        "FE FF 00 41 D8 3D DE 00, 41 1f600",
        "FE FF DE 00 00 41, ? 41",
        "FE FF D8 3D 00 41 00 42, ? 41 42",
        "FE FF D8 3D, ?",
        "FE FF 00 41 00, 41 ?",
        "FF 41, ? 41"
    })
    void bytesBecomeCodePoints(String bytes, String expected) throws IOException {
        TextDecoder decoder = decoder(bytes);
        StringJoiner found = new StringJoiner(" ");
        for (int c = decoder.next(); c != TextDecoder.END; c = decoder.next()) {
            found.add(c == TextDecoder.MALFORMED ? "?" : Integer.toHexString(c));
        }
        assertThat(found).hasToString(expected);
        assertThat(decoder.bytesRead()).isEqualTo((bytes.length() + 1) / 3);
    }

    @Test
    void itPromisesAnAnswerOnlyWhileTheLongestCharacterIsBuffered() throws IOException {
        TextDecoder decoder = decoder("41".repeat(7));
        assertThat(decoder.hasBuffered()).isFalse();
        decoder.next();
        assertThat(decoder.hasBuffered()).isTrue();
        decoder.next();
        assertThat(decoder.hasBuffered()).isFalse();
    }
}
