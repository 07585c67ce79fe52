package workbench.translate.described;

import java.util.List;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Type;
import workbench.ir.Value;
import workbench.runtime.effect.Operator;
import workbench.runtime.effect.ValueType;

/** The IR's counterpart of each operator and of each width. */
final class Arithmetic {
    private Arithmetic() {}

    static Type type(ValueType type) {
        return Type.holding(type.bits());
    }

    /** The instruction for an operator. It belongs to no block yet. */
    static Instruction instruction(Operator operator, Value left, Value right, int line) {
        List<Value> sides = List.of(left, right);
        return switch (operator) {
            case ADD -> new Instruction(Op.ADD, sides, line);
            case SUBTRACT -> new Instruction(Op.SUB, sides, line);
            case MULTIPLY -> new Instruction(Op.MUL, sides, line);
            case MULTIPLY_HIGH -> new Instruction(Op.MULH, sides, line);
            case MULTIPLY_HIGH_UNSIGNED -> new Instruction(Op.UMULH, sides, line);
            case AND -> new Instruction(Op.AND, sides, line);
            case OR -> new Instruction(Op.OR, sides, line);
            case XOR -> new Instruction(Op.XOR, sides, line);
            case DIVIDE -> new Instruction(Op.DIV, sides, line);
            case REMAINDER -> new Instruction(Op.MOD, sides, line);
            case DIVIDE_UNSIGNED -> new Instruction(Op.UDIV, sides, line);
            case REMAINDER_UNSIGNED -> new Instruction(Op.UMOD, sides, line);
            case SHIFT_LEFT -> new Instruction(Op.SHL, sides, line);
            case SHIFT_RIGHT -> new Instruction(Op.SAR, sides, line);
            case SHIFT_RIGHT_UNSIGNED -> new Instruction(Op.SHR, sides, line);
            case EQUAL -> new Instruction(Op.CMP, sides, line).with(Condition.EQ);
            case NOT_EQUAL -> new Instruction(Op.CMP, sides, line).with(Condition.NE);
            case LESS -> new Instruction(Op.CMP, sides, line).with(Condition.LT);
            case LESS_OR_EQUAL -> new Instruction(Op.CMP, sides, line).with(Condition.LE);
            case GREATER -> new Instruction(Op.CMP, sides, line).with(Condition.GT);
            case GREATER_OR_EQUAL -> new Instruction(Op.CMP, sides, line).with(Condition.GE);
            case LESS_UNSIGNED -> new Instruction(Op.CMP, sides, line).with(Condition.ULT);
        };
    }

    /** The result for two constants, of which a divisor is not 0. */
    static long fold(Operator operator, ValueType operandType, long left, long right) {
        Constant any = Constant.of(type(operandType), 0);
        return instruction(operator, any, any, 0).evaluate(left, right);
    }

    static Condition condition(Operator comparison) {
        return instruction(comparison, Constant.ZERO, Constant.ZERO, 0).condition();
    }
}
