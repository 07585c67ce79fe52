package workbench.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import workbench.runtime.ieee754.FloatFormat;
import workbench.runtime.ieee754.FloatOperation;
import workbench.runtime.ieee754.Rounding;

/**
 * A floating-point operation in one format, such as {@code f64_add}. A float is its bit pattern: a single is an {@code
 * i32}, and a double an {@code i64}. The last operand is the code of a rounding mode, except in a comparison.
 */
public record Intrinsic(FloatFormat format, FloatOperation operation) {
    public static List<Intrinsic> all() {
        List<Intrinsic> all = new ArrayList<>();
        for (FloatFormat format : FloatFormat.values()) {
            for (FloatOperation operation : FloatOperation.values()) {
                all.add(new Intrinsic(format, operation));
            }
        }
        return all;
    }

    public int operandCount() {
        return operation.arity() + (operation.rounds() ? 1 : 0);
    }

    public Type operandType(int index) {
        return index < operation.arity() ? Type.holding(operation.operandBits(format)) : Type.I32;
    }

    public Type resultType() {
        return Type.holding(operation.resultBits(format));
    }

    /** What {@link Op#FLOAT} or {@link Op#FLAGS} gives for these operands. */
    public long evaluate(Op op, long[] operands) {
        long b = operation.arity() > 1 ? operands[1] : 0;
        long c = operation.arity() > 2 ? operands[2] : 0;
        int rounding = operation.rounds() ? (int) operands[operation.arity()] : Rounding.NEAREST_EVEN.code();
        return op == Op.FLAGS
                ? operation.flags(format, operands[0], b, c, rounding)
                : resultType().wrap(operation.value(format, operands[0], b, c, rounding));
    }

    public String text() {
        String name = operation == FloatOperation.FROM_OTHER_FORMAT
                ? "from_f" + format.other().bits()
                : operation.name().toLowerCase(Locale.ROOT);
        return "f" + format.bits() + "_" + name;
    }

    /** By hand, as in {@link Constant}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Intrinsic that && format == that.format && operation == that.operation;
    }

    @Override
    public int hashCode() {
        return 31 * operation.hashCode() + format.hashCode();
    }
}
