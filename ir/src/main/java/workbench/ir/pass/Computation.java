package workbench.ir.pass;

import org.jspecify.annotations.Nullable;
import workbench.ir.Condition;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Value;

/** An operation on two values, as a key: two with equal keys have the same result. */
final class Computation {
    private final Object operation;
    private final Value a;
    private final Value b;

    /** The operation is an {@link Op}, a {@link Condition} or the {@link Region} that is read. */
    Computation(Object operation, Value a, Value b) {
        this.operation = operation;
        this.a = a.resolved();
        this.b = b.resolved();
    }

    static Computation of(Instruction instruction) {
        boolean compares = instruction.op() == Op.CMP || instruction.op() == Op.BR;
        return new Computation(
                compares ? instruction.condition() : instruction.op(), instruction.operand(0), instruction.operand(1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Computation that
                && operation.equals(that.operation)
                && ((a.equals(that.a) && b.equals(that.b))
                        || (operation instanceof Op op && op.isCommutative() && a.equals(that.b) && b.equals(that.a)));
    }

    @Override
    public int hashCode() {
        return 31 * operation.hashCode() + a.hashCode() + b.hashCode();
    }
}
