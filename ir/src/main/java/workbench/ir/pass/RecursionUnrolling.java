package workbench.ir.pass;

import java.util.HashMap;
import java.util.Map;
import workbench.ir.Builder;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.Op;

/** Copies a small function once into each of its calls of itself, which halves the calls that it makes. */
public final class RecursionUnrolling extends FunctionPass {
    /** How many instructions and parameters the copies may add. */
    private final int mostGrowth;

    public RecursionUnrolling(int mostGrowth) {
        this.mostGrowth = mostGrowth;
    }

    @Override
    protected boolean run(Function function) {
        Map<Instruction, BodyCopy> copies = new HashMap<>();
        for (Instruction call : function.instructions()) {
            if (call.op() == Op.CALL && call.callee() == function) {
                if ((copies.size() + 1) * function.localCount() > mostGrowth) {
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
}
