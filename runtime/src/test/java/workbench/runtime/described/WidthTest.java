package workbench.runtime.described;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidthTest {
    @ParameterizedTest
    @CsvSource({
        "1, false, 0, 1, 1",
        "32, true, -2147483648, 2147483647, -1",
        "40, false, 0, 1099511627775, 1099511627775",
        "63, false, 0, 9223372036854775807, 9223372036854775807",
        "63, true, -4611686018427387904, 4611686018427387903, -1",
        "64, true, -9223372036854775808, 9223372036854775807, -1"
    })
    void itsEndsFitAndAllOnesAreCut(int bits, boolean isSigned, long least, long most, long allOnes) {
        Width width = new Width(bits, false, isSigned);
        assertThat(width.least()).isEqualTo(least);
        assertThat(width.most()).isEqualTo(most);
        assertThat(width.takes(least) && width.takes(most)).isTrue();
        assertThat(width.takes(Long.MIN_VALUE)).isEqualTo(bits == Long.SIZE);
        assertThat(width.fitLong(-1)).isEqualTo(allOnes);
        assertThat(Long.bitCount(width.pattern(-1))).isEqualTo(bits);
    }
}
