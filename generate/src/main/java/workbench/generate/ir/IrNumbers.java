package workbench.generate.ir;

import java.util.List;
import workbench.generate.RandomChoices;
import workbench.ir.Type;

/** Random numbers of either type, as IR text. They lean toward the edges of integers and of floats. */
final class IrNumbers {
    private static final List<Double> FLOATS = List.of(
            0.0,
            0.1,
            0.5,
            1.0,
            2.5,
            3.0,
            0x1p31,
            0x1p32,
            0x1p63,
            0x1p64,
            (double) Float.MIN_VALUE,
            (double) Float.MIN_NORMAL,
            (double) Float.MAX_VALUE,
            Double.MIN_VALUE,
            Double.MIN_NORMAL,
            Double.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            Double.NaN);

    private final RandomChoices random;

    IrNumbers(RandomChoices random) {
        this.random = random;
    }

    String integer(Type type) {
        if (type == Type.I32 || random.oneIn(3)) {
            return Integer.toString(random.number());
        }
        return Long.toString(
                random.oneIn(2)
                        ? (1L << random.between(30, 63)) + random.between(-1, 1)
                        : ((long) random.number() << Integer.SIZE) + random.number());
    }

    /** A notable float or its neighbour, which for an infinity is a signalling NaN. */
    String floatBits(Type type) {
        double number = random.pick(FLOATS);
        long bits = type == Type.I32 ? Float.floatToIntBits((float) number) : Double.doubleToLongBits(number);
        long sign = random.oneIn(3) ? type.least() : 0;
        return "0x" + Long.toHexString(type.unsigned((bits | sign) + (random.oneIn(3) ? random.between(-1, 1) : 0)));
    }
}
