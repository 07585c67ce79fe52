package workbench.ir.pass;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import workbench.ir.Condition;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Value;

/** A pure operation or a test, as a key: two with equal keys have the same result. */
final class Computation {
    private final Op op;

    /** A condition or an intrinsic, if the operation has one. */
    private final @Nullable Object detail;

    private final Value[] operands;

    private Computation(Op op, @Nullable Object detail, List<Value> operands) {
        this.op = op;
        this.detail = detail;
        this.operands = new Value[operands.size()];
        for (int i = 0; i < this.operands.length; i++) {
            this.operands[i] = operands.get(i).resolved();
        }
    }

    static Computation of(Instruction pure) {
        if (pure.op() == Op.CMP) {
            return comparing(pure.condition(), pure.operands());
        }
        return new Computation(pure.op(), pure.op().isFloatingPoint() ? pure.intrinsic() : null, pure.operands());
    }

    static Computation comparing(Condition condition, List<Value> operands) {
        return new Computation(Op.CMP, condition, operands);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Computation that
                && op == that.op
                && Objects.equals(detail, that.detail)
                && (Arrays.equals(operands, that.operands)
                        || (op.isCommutative()
                                && operands[0].equals(that.operands[1])
                                && operands[1].equals(that.operands[0])));
    }

    /** A sum, so that the order of the operands does not count. */
    @Override
    public int hashCode() {
        int hash = 31 * op.hashCode() + Objects.hashCode(detail);
        for (Value operand : operands) {
            hash += operand.hashCode();
        }
        return hash;
    }
}
