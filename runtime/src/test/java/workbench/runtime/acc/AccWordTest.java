package workbench.runtime.acc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccWordTest {
    /** Users' IR files hold these numbers. */
    @ParameterizedTest
    @CsvSource({
        "LD, IMMEDIATE, -1, -3839, ld #-1",
        "ST, STACK_INDIRECT, 0, 1032, st **spr+0",
        "JME, RELATIVE, -2, -6894, jme *ipr-2",
        "HALT, NONE, 0, 22, halt",
        "CALL, ABSOLUTE, 3, 12815, call *3"
    })
    void anInstructionKeepsItsNumberAndItsText(AccOp op, AccMode mode, int operand, int packed, String text) {
        AccWord.Code code = new AccWord.Code(op, mode, operand);
        assertThat(code.packed()).isEqualTo(packed);
        assertThat(AccWord.Code.unpacked(packed).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x100, 23, 0x601, 1})
    void noOtherNumberUnpacks(int packed) {
        assertThatThrownBy(() -> AccWord.Code.unpacked(packed)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"-524289, false", "-524288, true", "524287, true", "524288, false"})
    void anOperandHasTwentyBits(int number, boolean fits) {
        assertThat(AccWord.fitsOperand(number)).isEqualTo(fits);
    }
}
