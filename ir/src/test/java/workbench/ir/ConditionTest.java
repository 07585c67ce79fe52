package workbench.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionTest {
    private static final long[] VALUES = {
        Long.MIN_VALUE, Integer.MIN_VALUE, -1, 0, 1, Integer.MAX_VALUE, 1L << 32, Long.MAX_VALUE
    };

    @ParameterizedTest
    @CsvSource({"EQ, =", "NE, <>", "LT, <", "LE, <=", "GT, >", "GE, >=", "ULT, u<", "ULE, u<=", "UGT, u>", "UGE, u>="})
    void aConditionItsNegationAndItsMirrorHoldWhenTheyShould(Condition condition, String orders) {
        assertThat(condition.isUnsigned()).isEqualTo(orders.startsWith("u"));
        for (long a : VALUES) {
            for (long b : VALUES) {
                int order = orders.startsWith("u") ? Long.compareUnsigned(a, b) : Long.compare(a, b);
                boolean holds = orders.contains(order < 0 ? "<" : order == 0 ? "=" : ">");
                assertThat(List.of(
                                condition.holds(a, b),
                                condition.swapped().holds(b, a),
                                !condition.negated().holds(a, b)))
                        .as(a + ", " + b)
                        .containsOnly(holds);
            }
        }
    }
}
