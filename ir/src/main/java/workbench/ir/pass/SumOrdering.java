package workbench.ir.pass;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Value;

/**
 * Rewrites {@code x + (y + z)} as {@code (x + y) + z} where {@code x} is computed too. An accumulator can then hold the
 * sum all the way, with no temporary for one of its halves.
 */
public final class SumOrdering extends FunctionPass {
    @Override
    protected boolean run(Function function) {
        int[] uses = function.useCounts();
        boolean changed = false;
        for (Block block : function.blocks()) {
            List<Instruction> body = block.body();
            // A value from before a call or from another block is in memory anyway.
            Set<Value> computed = new HashSet<>();
            for (int i = 0; i < body.size(); i++) {
                Instruction sum = body.get(i);
                Instruction inner =
                        sum.op() == Op.ADD && computed.containsAll(sum.operands()) ? simpleSum(sum, computed) : null;
                if (inner != null) {
                    Value other = sum.operand(sum.operand(0) == inner ? 1 : 0);
                    body.remove(inner);
                    body.add(i - 1, inner);
                    Value last = inner.operand(1);
                    Op lastOp = inner.op();
                    int lastLine = inner.line();
                    inner.become(Op.ADD, other, inner.operand(0)).withLine(sum.line());
                    sum.become(lastOp, inner, last).withLine(lastLine);
                    changed = true;
                }
                if (sum.op() == Op.CALL) {
                    computed.clear();
                } else if (sum.op().isArithmetic() && uses[sum.id()] == 1) {
                    computed.add(sum);
                }
            }
        }
        return changed;
    }

    /** An operand that adds or subtracts two values that need no computing, or null. */
    private static @Nullable Instruction simpleSum(Instruction sum, Set<Value> computed) {
        for (Value operand : sum.operands()) {
            Instruction inner = (Instruction) operand;
            if ((inner.op() == Op.ADD || inner.op() == Op.SUB) && Collections.disjoint(inner.operands(), computed)) {
                return inner;
            }
        }
        return null;
    }
}
