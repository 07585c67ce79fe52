package workbench.ir.pass;

import java.util.HashMap;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;

/** Copies a small function once into each of its calls of itself, which halves the calls that it makes. */
public final class RecursionUnrolling extends FunctionPass {
    /** How many instructions and parameters the copies may add. */
    private final int mostGrowth;

    private final boolean onlyLastCalls;

    public RecursionUnrolling(int mostGrowth) {
        this(mostGrowth, false);
    }

    /** With {@code onlyLastCalls}, for a target on which it costs more to keep values across a copy than the call did. */
    public RecursionUnrolling(int mostGrowth, boolean onlyLastCalls) {
        this.onlyLastCalls = onlyLastCalls;
        this.mostGrowth = mostGrowth;
    }

    @Override
    protected boolean run(Function function) {
        Map<Instruction, BodyCopy> copies = new HashMap<>();
        for (Instruction call : function.instructions()) {
            if (call.op() == Op.CALL && call.callee() == function) {
                if ((copies.size() + 1) * function.localCount() > mostGrowth
                        || (onlyLastCalls && !isLast(call, function))) {
                    return false;
                }
                copies.put(call, new BodyCopy(function));
            }
        }
        return !copies.isEmpty()
                && Builder.rewrite(function, (call, ir) -> {
                    BodyCopy copy = copies.get(call);
                    if (copy != null) {
                        copy.replace(call, ir);
                    }
                    return copy != null;
                });
    }

    /** Whether nothing but a return follows a call. */
    private static boolean isLast(Instruction call, Function function) {
        for (Block block : function.blocks()) {
            if (!block.body().isEmpty() && block.body().get(block.body().size() - 1) == call) {
                Block next = block.terminator().op() == Op.JUMP
                        ? block.edges().get(0).target()
                        : block;
                return next.terminator().op() == Op.RET
                        && (next == block || next.body().isEmpty());
            }
        }
        return false;
    }
}
