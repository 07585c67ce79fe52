package workbench.ir.lower;

import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Edge;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.ir.pass.FunctionPass;

/** Leaves only signed comparisons, and only in branches. No target has any other kind. */
public final class ComparisonExpansion extends FunctionPass {
    @Override
    protected boolean run(Function function) {
        return Builder.rewrite(function, (test, ir) -> {
            if (test.op() == Op.CMP) {
                Block after = new Block();
                test.replaceWith(after.addParameter());
                branch(test.condition(), test, Edge.to(after, Constant.ONE), Edge.to(after, Constant.ZERO), ir);
                ir.at(after);
                return true;
            }
            if (test.op() == Op.BR && test.condition().isUnsigned()) {
                branch(test.condition(), test, test.edges().get(0), test.edges().get(1), ir);
                return true;
            }
            return false;
        });
    }

    private static void branch(Condition condition, Instruction test, Edge then, Edge otherwise, Builder ir) {
        Value a = test.operand(0);
        Value b = test.operand(1);
        if (!condition.isUnsigned()) {
            ir.branch(condition, a, b, then, otherwise);
        } else if (b instanceof Constant bound && bound.number() >= 0) {
            // HotSpot knows this pair of tests, and makes one unsigned comparison of it again.
            Edge ifNegative = condition.holds(-1, bound.number()) ? then : otherwise;
            Block notNegative = new Block();
            ir.branch(Condition.LT, a, Constant.of(a.type(), 0), ifNegative.copy(), Edge.to(notNegative));
            ir.at(notNegative);
            ir.branch(condition.signed(), a, b, then, otherwise);
        } else {
            long signBit = a.type().least();
            ir.branch(condition.signed(), ir.add(a, signBit), ir.add(b, signBit), then, otherwise);
        }
    }
}
