package workbench.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluationTest {
    private static final long[] VALUES = {
        Long.MIN_VALUE,
        -(1L << 32),
        Integer.MIN_VALUE,
        -7,
        -1,
        0,
        1,
        33,
        64,
        Integer.MAX_VALUE,
        0xFFFF_FFFFL,
        0x1234_5678_9ABC_DEF1L,
        Long.MAX_VALUE
    };

    @ParameterizedTest
    @EnumSource
    void arithmeticIsThatOfUnboundedIntegersCutToTheType(Type type) {
        for (Op op : Op.values()) {
            for (long first : op.isArithmetic() && op != Op.CMP ? VALUES : new long[0]) {
                for (long second : VALUES) {
                    long a = type.wrap(first);
                    long b = type.wrap(second);
                    if (b != 0 || !op.isDivision()) {
                        assertThat(Evaluation.of(op, type, a, b))
                                .as("%s %d, %d", op, a, b)
                                .isEqualTo(type.wrap(
                                        unbounded(op, type.bits(), BigInteger.valueOf(a), BigInteger.valueOf(b))
                                                .longValue()));
                    }
                }
            }
        }
    }

    private static BigInteger unbounded(Op op, int bits, BigInteger a, BigInteger b) {
        BigInteger range = BigInteger.ONE.shiftLeft(bits);
        int count = b.mod(BigInteger.valueOf(bits)).intValue();
        return switch (op) {
            case ADD -> a.add(b);
            case SUB -> a.subtract(b);
            case MUL -> a.multiply(b);
            case DIV -> a.divide(b);
            case MOD -> a.remainder(b);
            case UDIV -> a.mod(range).divide(b.mod(range));
            case UMOD -> a.mod(range).remainder(b.mod(range));
            case MULH -> a.multiply(b).shiftRight(bits);
            case UMULH -> a.mod(range).multiply(b.mod(range)).shiftRight(bits);
            case AND -> a.and(b);
            case OR -> a.or(b);
            case XOR -> a.xor(b);
            case SHL -> a.shiftLeft(count);
            case SHR -> a.mod(range).shiftRight(count);
            case SAR -> a.shiftRight(count);
            default -> throw new AssertionError("this test lacks " + op);
        };
    }
}
