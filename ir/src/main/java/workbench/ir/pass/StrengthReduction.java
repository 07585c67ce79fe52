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
            int number = constant.value();
            if (instruction.op() == Op.MOD
                    && otherUses[instruction.id()] == 0
                    && Integer.bitCount(Math.abs(number)) == 1) {
                instruction.replaceWith(ir.and(a, Constant.of(Math.abs(number) - 1)));
            } else if (instruction.op() == Op.UMOD && Integer.bitCount(number) == 1) {
                instruction.replaceWith(ir.apply(Op.AND, a, number - 1));
            } else if (instruction.op() == Op.UDIV && Integer.bitCount(number) == 1) {
                instruction.replaceWith(ir.apply(Op.SHR, a, Integer.numberOfTrailingZeros(number)));
            } else if (instruction.op() == Op.SHL && multiplyIsSlow) {
                instruction.replaceWith(byDoubling(a, 1 << number, ir));
            } else if ((instruction.op() == Op.DIV || instruction.op() == Op.MUL) && number == -1) {
                instruction.replaceWith(ir.negate(a));
            } else if (instruction.op() == Op.MUL && multiplyIsSlow && number != 0) {
                Value product = byDoubling(a, Math.abs(number), ir);
                instruction.replaceWith(number < 0 ? ir.negate(product) : product);
            }
            return instruction.isReplaced();
        });
    }

    private static Value byDoubling(Value a, int factor, Builder ir) {
        Value product = a;
        for (int bit = Integer.highestOneBit(factor) >>> 1; bit != 0; bit >>>= 1) {
            product = ir.add(product, product);
            if ((factor & bit) != 0) {
                product = ir.add(product, a);
            }
        }
        return product;
    }
}
