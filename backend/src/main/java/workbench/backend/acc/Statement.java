package workbench.backend.acc;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import workbench.backend.image.Symbol;
import workbench.runtime.acc.AccOp;

/** An instruction with its source line, or, without an op, the place of the label that is its operand. */
record Statement(@Nullable AccOp op, Operand operand, int line) {
    static Statement label(Symbol label) {
        return new Statement(null, Operand.at(label), 0);
    }

    boolean isJump() {
        return op == AccOp.JMP || (op != null && op.operands() == AccOp.Operands.NEARBY);
    }

    /** Whether control never goes on to the next statement. */
    boolean isFinal() {
        return op == AccOp.JMP || op == AccOp.RET || op == AccOp.HALT || operand.equals(Operand.FAULT);
    }

    /** The label that this is, or jumps to. */
    Symbol target() {
        return requireNonNull(operand.symbol());
    }

    Statement to(Symbol label) {
        return new Statement(op, new Operand(operand.mode(), label, 0), line);
    }
}
