package workbench.ir.pass;

import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Value;

/**
 * Replaces arithmetic with a constant by cheaper arithmetic. A remainder by a power of two becomes a mask, if it is
 * unsigned or only tested for zero, and an unsigned quotient becomes a shift. On a target that multiplies slowly, a
 * product or a left shift becomes additions.
 */
public final class StrengthReduction extends FunctionPass {
    private final boolean multiplyIsSlow;

    public StrengthReduction(boolean multiplyIsSlow) {
        this.multiplyIsSlow = multiplyIsSlow;
    }

    @Override
    protected boolean run(Function function) {
        int[] otherUses = function.useCounts();
        for (Instruction test : function.instructions()) {
            if ((test.op() == Op.BR || test.op() == Op.CMP)
                    && test.condition().isEquality()
                    && test.operand(0) instanceof Local tested
                    && test.operand(1).is(0)) {
                otherUses[tested.id()]--;
            }
        }
        return Builder.rewrite(function, (instruction, ir) -> {
            if (!instruction.op().isArithmetic() || !(instruction.operand(1) instanceof Constant constant)) {
                return false;
            }
            Value a = instruction.operand(0);
            long number = constant.number();
            long unsigned = a.type().unsigned(number);
            if (instruction.op() == Op.MOD
                    && otherUses[instruction.id()] == 0
                    && Long.bitCount(Math.abs(number)) == 1) {
                instruction.replaceWith(ir.apply(Op.AND, a, Math.abs(number) - 1));
            } else if (instruction.op() == Op.UMOD && Long.bitCount(unsigned) == 1) {
                instruction.replaceWith(ir.apply(Op.AND, a, number - 1));
            } else if (instruction.op() == Op.UDIV && Long.bitCount(unsigned) == 1) {
                instruction.replaceWith(ir.apply(Op.SHR, a, Long.numberOfTrailingZeros(number)));
            } else if (instruction.op() == Op.SHL && multiplyIsSlow) {
                instruction.replaceWith(byDoubling(a, 1L << a.type().shiftCount(number), ir));
            } else if ((instruction.op() == Op.DIV || instruction.op() == Op.MUL) && number == -1) {
                instruction.replaceWith(ir.negate(a));
            } else if (instruction.op() == Op.MUL && multiplyIsSlow && number != 0) {
                Value product = byDoubling(a, Math.abs(number), ir);
                instruction.replaceWith(number < 0 ? ir.negate(product) : product);
            }
            return instruction.isReplaced();
        });
    }

    private static Value byDoubling(Value a, long factor, Builder ir) {
        Value product = a;
        for (long bit = Long.highestOneBit(factor) >>> 1; bit != 0; bit >>>= 1) {
            product = ir.add(product, product);
            if ((factor & bit) != 0) {
                product = ir.add(product, a);
            }
        }
        return product;
    }
}
