package workbench.ir.pass;

import org.jspecify.annotations.Nullable;
import workbench.ir.Address;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Type;
import workbench.ir.Value;

/** Uses identities such as {@code x + 0 = x}, and moves constants to the right, where other passes look for them. */
public final class AlgebraicSimplification extends FunctionPass {
    @Override
    protected boolean run(Function function) {
        boolean changed = false;
        int[] uses = function.useCounts();
        for (Instruction instruction : function.instructions()) {
            if (instruction.op().isArithmetic() || instruction.op() == Op.BR) {
                instruction.resolveUses();
                changed |= order(instruction);
                changed |= regroup(instruction, uses);
                instruction.replaceWith(identity(instruction));
                changed |= instruction.isReplaced();
            } else if (instruction.op() == Op.TRUNC
                    && instruction.operand(0).resolved() instanceof Instruction extension
                    && extension.op().isConversion()) {
                instruction.replaceWith(extension.operand(0));
                changed = true;
            }
        }
        return changed;
    }

    /** Locals first, then addresses, then numbers. */
    private static int rank(Value value) {
        return value instanceof Local ? 0 : value instanceof Address ? 1 : 2;
    }

    private static boolean order(Instruction instruction) {
        Op op = instruction.op();
        Value a = instruction.operand(0);
        Value b = instruction.operand(1);
        boolean compares = op == Op.CMP || op == Op.BR;
        if (rank(a) > rank(b) && (compares || op.isCommutative())) {
            instruction.become(op, b, a);
            if (compares) {
                instruction.with(instruction.condition().swapped());
            }
            return true;
        }
        if (op == Op.SUB && a instanceof Local && b instanceof Constant constant) {
            instruction.become(Op.ADD, a, Constant.of(a.type(), -constant.number()));
            return true;
        }
        return false;
    }

    /** Brings together the constants of two operations, if the inner one has no other use. */
    private static boolean regroup(Instruction outer, int[] uses) {
        Op op = outer.op();
        Type type = outer.variant();
        Value b = outer.operand(1);
        if (op == Op.SUB && outer.operand(0) instanceof Constant c && subtractedFrom(b) instanceof Constant d) {
            outer.become(Op.ADD, ((Instruction) b).operand(1), Constant.of(type, c.number() - d.number()));
            return true;
        }
        if (!(outer.operand(0) instanceof Instruction inner) || uses[inner.id()] != 1) {
            return false;
        }
        if (op.isShift() && inner.op() == op && b instanceof Constant c && inner.operand(1) instanceof Constant d) {
            int count = shiftCount(c) + shiftCount(d);
            if (count < type.bits()) {
                outer.become(op, inner.operand(0), Constant.of(type, count));
                return true;
            }
        }
        if (op.isAssociative() && inner.op() == op && b instanceof Constant c) {
            if (inner.operand(1) instanceof Constant d) {
                outer.become(op, inner.operand(0), Constant.of(type, outer.evaluate(d.number(), c.number())));
                return true;
            }
            if (op == Op.ADD && inner.operand(1) instanceof Address address) {
                outer.become(op, inner.operand(0), address.plus(c.value()));
                return true;
            }
        }
        if (op == Op.ADD && b instanceof Constant c && subtractedFrom(inner) instanceof Constant d) {
            outer.become(Op.SUB, Constant.of(type, c.number() + d.number()), inner.operand(1));
            return true;
        }
        if (op == Op.ADD
                && inner.op() == Op.ADD
                && b instanceof Address address
                && inner.operand(1) instanceof Constant d) {
            outer.become(op, inner.operand(0), address.plus(d.value()));
            return true;
        }
        if (op == Op.ADD && subtractedFrom(inner) instanceof Constant d && d.is(0)) {
            outer.become(Op.SUB, b, inner.operand(1));
            return true;
        }
        return false;
    }

    private static int shiftCount(Constant count) {
        return count.type().shiftCount(count.number());
    }

    /** The left operand of a subtraction, or null for anything else. */
    private static @Nullable Value subtractedFrom(Value value) {
        return value instanceof Instruction instruction && instruction.op() == Op.SUB ? instruction.operand(0) : null;
    }

    private static Value identity(Instruction instruction) {
        Value a = instruction.operand(0);
        Value b = instruction.operand(1);
        return switch (instruction.op()) {
            case ADD -> b.is(0) ? a : instruction;
            case SUB -> a.equals(b) ? Constant.of(a.type(), 0) : instruction;
            case MUL -> b.is(1) ? a : b.is(0) ? b : instruction;
            case DIV, UDIV -> b.is(1) ? a : instruction;
            case UMOD -> b.is(1) ? Constant.of(a.type(), 0) : instruction;
            case MULH -> b.is(0) ? b : instruction;
            case UMULH -> b.is(0) || b.is(1) ? Constant.of(a.type(), 0) : instruction;
            case OR -> b.is(0) || a.equals(b) ? a : b.is(-1) ? b : instruction;
            case XOR -> b.is(0) ? a : a.equals(b) ? Constant.of(a.type(), 0) : instruction;
            case SHL, SHR, SAR -> a.is(0) || (b instanceof Constant count && shiftCount(count) == 0) ? a : instruction;
            case MOD -> b.is(1) || b.is(-1) ? Constant.of(a.type(), 0) : instruction;
            case AND -> b.is(-1) || a.equals(b) ? a : b.is(0) ? b : instruction;
            case CMP -> a.equals(b) ? Constant.of(instruction.condition().holds(0, 0)) : instruction;
            default -> instruction;
        };
    }
}
