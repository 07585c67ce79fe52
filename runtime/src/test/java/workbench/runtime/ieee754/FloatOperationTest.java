package workbench.runtime.ieee754;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FloatOperationTest {
    private static final int RANDOM_CASES = 400;

    @ParameterizedTest
    @EnumSource
    void everyCombinationOfEdgesAgreesWithTheOracle(FloatOperation operation) {
        for (FloatFormat format : FloatFormat.values()) {
            long[] edges = Operands.edges(operation == FloatOperation.FROM_OTHER_FORMAT ? format.other() : format);
            for (long a : edges) {
                for (long b : operation.arity() > 1 ? edges : new long[1]) {
                    for (long c : operation.arity() > 2 ? edges : new long[1]) {
                        check(operation, format, a, b, c);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void randomOperandsAgreeWithTheOracle(FloatOperation operation) {
        for (FloatFormat format : FloatFormat.values()) {
            Operands operands = new Operands(format, operation, 754);
            for (int i = 0; i < RANDOM_CASES; i++) {
                long[] next = operands.next();
                check(operation, format, next[0], next[1], next[2]);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        // Both round to the least normal single, but only the first is tiny after rounding.
        "FROM_OTHER_FORMAT, SINGLE, 380fffffe0000000, 0, 0, 0, 800000, 3",
        "FROM_OTHER_FORMAT, SINGLE, 380ffffff0000000, 0, 0, 0, 800000, 1",
        // By way of a double, this would round twice and go down.
        "FROM_I64, SINGLE, 1000001000000001, 0, 0, 0, 5d800001, 1",
        // Zero times infinity, plus a quiet NaN.
        "FMA, SINGLE, 0, 7f800000, 7fc00000, 0, 7fc00000, 16",
        // -0.5 is in an unsigned range unless it is rounded down.
        "TO_U32, SINGLE, bf000000, 0, 0, 1, 0, 1",
        "TO_U32, SINGLE, bf000000, 0, 0, 2, 0, 16",
        // 2.5 in each mode, and with a code that is none.
        "TO_I32, SINGLE, 40200000, 0, 0, 0, 2, 1",
        "TO_I32, SINGLE, 40200000, 0, 0, 3, 3, 1",
        "TO_I32, SINGLE, 40200000, 0, 0, 4, 3, 1",
        "TO_I32, SINGLE, 40200000, 0, 0, 7, 2, 1",
        "DIV, DOUBLE, 3ff0000000000000, 0, 0, 0, 7ff0000000000000, 8",
        "ADD, DOUBLE, 7fefffffffffffff, 7fefffffffffffff, 0, 1, 7fefffffffffffff, 5"
    })
    void theCodesOfModesAndFlagsAreThoseOfRiscV(
            FloatOperation operation,
            FloatFormat format,
            String a,
            String b,
            String c,
            int mode,
            String value,
            int flags) {
        assertThat(operation.value(format, hex(a), hex(b), hex(c), mode)).isEqualTo(hex(value));
        assertThat(operation.flags(format, hex(a), hex(b), hex(c), mode)).isEqualTo(flags);
    }

    private static long hex(String digits) {
        return Long.parseUnsignedLong(digits, 16);
    }

    private static void check(FloatOperation operation, FloatFormat format, long a, long b, long c) {
        for (Rounding rounding : Rounding.values()) {
            FloatResult expected = new Oracle(format, rounding).of(operation, a, b, c);
            FloatResult actual = new FloatResult(
                    operation.value(format, a, b, c, rounding.code()),
                    operation.flags(format, a, b, c, rounding.code()));
            if (!actual.equals(expected)) {
                assertThat(actual)
                        .as("%s %s of %x, %x, %x, %s", format, operation, a, b, c, rounding)
                        .isEqualTo(expected);
            }
        }
    }
}
