package workbench.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.sm275.Sm275Machine;

class RangesTest {
    @ParameterizedTest
    @CsvSource({"-129, false", "-128, true", "127, true", "128, false"})
    void anSm275ValueIsAByte(int value, boolean fits) {
        assertThat(Sm275Machine.isInRange(value)).isEqualTo(fits);
    }

    @ParameterizedTest
    @CsvSource({"-32769, false", "-32768, true", "32767, true", "32768, false"})
    void anLc3101OffsetHasSixteenBits(int value, boolean fits) {
        assertThat(Lc3101Word.fitsOffset(value)).isEqualTo(fits);
    }
}
