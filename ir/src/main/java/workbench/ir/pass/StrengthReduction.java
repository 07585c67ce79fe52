package workbench.ir.pass;

import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Local;
import workbench.ir.Op;
import workbench.ir.Value;

/**
 * Replaces arithmetic by cheaper arithmetic on a target with bitwise operations: a remainder by a power of two that is
 * only tested for zero becomes a mask, and, where multiplying is dear, a product with a constant becomes additions.
 */
public final class StrengthReduction extends FunctionPass {
    private final boolean multiplyIsDear;

    public StrengthReduction(boolean multiplyIsDear) {
        this.multiplyIsDear = multiplyIsDear;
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
            } else if ((instruction.op() == Op.DIV || instruction.op() == Op.MUL) && number == -1) {
                instruction.replaceWith(ir.negate(a));
            } else if (instruction.op() == Op.MUL && multiplyIsDear && number != 0) {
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
