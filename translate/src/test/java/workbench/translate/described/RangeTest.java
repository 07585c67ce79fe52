package workbench.translate.described;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import workbench.runtime.described.EffectInterpreter;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

class RangeTest {

    /** The interpreter gives the right value, and it shares nothing with the lowering. */
    @ParameterizedTest
    @EnumSource(Operator.class)
    void aResultLiesInTheRangeThatItsOperandsGive(Operator operation) {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            int left = number(random);
            int right = number(random);
            if (right != 0 || !operation.isDivision()) {
                Range range = around(left, random).apply(operation, ValueType.I32, around(right, random));
                int result = (int) new EffectInterpreter(0, null)
                        .run(
                                new Expression.Binary(operation, Effect.constant(left), Effect.constant(right)),
                                new long[0],
                                0,
                                0);
                assertThat(range.excludes(result))
                        .as("%d and %d give %d, outside %s", left, right, result, range)
                        .isFalse();
            }
        }
    }

    private static Range around(int value, Random random) {
        Range range = Range.of(value);
        for (int more = random.nextInt(3); more > 0; more--) {
            range = range.or(Range.of(number(random)));
        }
        return range;
    }

    /** Near a power of two, where ranges wrap, or anywhere. */
    private static int number(Random random) {
        int near = (random.nextBoolean() ? 1 : -1) * (1 << random.nextInt(Integer.SIZE)) + random.nextInt(-2, 3);
        return switch (random.nextInt(3)) {
            case 0 -> random.nextInt();
            case 1 -> random.nextInt(-3, 10);
            default -> near;
        };
    }
}
