package workbench.translate.described;

import java.util.List;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.described.Operation;

/** The IR's counterpart of each operation on two values. */
final class Arithmetic {
    private Arithmetic() {}

    /** The instruction for an operation. It belongs to no block yet. */
    static Instruction instruction(Operation operation, Value left, Value right, int line) {
        Instruction instruction = new Instruction(op(operation), List.of(left, right), line);
        return operation.isComparison() ? instruction.with(condition(operation)) : instruction;
    }

    /** The result for two constants, of which a divisor is not 0. */
    static int fold(Operation operation, int left, int right) {
        return instruction(operation, Constant.ZERO, Constant.ZERO, 0).compute(left, right);
    }

    static Condition condition(Operation comparison) {
        return switch (comparison) {
            case EQUAL -> Condition.EQ;
            case NOT_EQUAL -> Condition.NE;
            case LESS -> Condition.LT;
            case LESS_OR_EQUAL -> Condition.LE;
            case GREATER -> Condition.GT;
            case GREATER_OR_EQUAL -> Condition.GE;
            case LESS_UNSIGNED -> Condition.ULT;
            default -> throw new IllegalArgumentException(comparison + " is no comparison");
        };
    }

    private static Op op(Operation operation) {
        return switch (operation) {
            case ADD -> Op.ADD;
            case SUBTRACT -> Op.SUB;
            case MULTIPLY -> Op.MUL;
            case DIVIDE -> Op.DIV;
            case REMAINDER -> Op.MOD;
            case DIVIDE_UNSIGNED -> Op.UDIV;
            case REMAINDER_UNSIGNED -> Op.UMOD;
            case MULTIPLY_HIGH -> Op.MULH;
            case MULTIPLY_HIGH_UNSIGNED -> Op.UMULH;
            case AND -> Op.AND;
            case OR -> Op.OR;
            case XOR -> Op.XOR;
            case SHIFT_LEFT -> Op.SHL;
            case SHIFT_RIGHT -> Op.SAR;
            case SHIFT_RIGHT_UNSIGNED -> Op.SHR;
            default -> Op.CMP;
        };
    }
}
