package workbench.ir.pass;

import java.util.HashSet;
import java.util.Set;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.CallGraph;
import workbench.ir.Function;
import workbench.ir.Graph;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;

/**
 * Replaces calls by copies of the function called, callees first. Recursive functions stay as they are. Sizes count
 * instructions and parameters.
 *
 * @param smallSize a function up to this size is copied to all its calls
 * @param hotSize one up to this size is copied to its calls in loops and in recursive functions
 * @param onlyCallSize one up to this size is moved to its only call
 * @param callerSize a function grows no further once it has this size
 */
public record Inlining(int smallSize, int hotSize, int onlyCallSize, int callerSize) implements Pass {
    /** For a program whose target is not known yet. */
    public static final Inlining MODERATE = new Inlining(12, 30, 200, 1000);

    @Override
    public boolean run(IrModule module) {
        CallGraph calls = new CallGraph(module);
        boolean changed = false;
        for (Function caller : calls.calleesFirst()) {
            Set<Instruction> chosen = choose(caller, calls);
            changed |= !chosen.isEmpty()
                    && Builder.rewrite(caller, (call, ir) -> {
                        if (chosen.contains(call)) {
                            new BodyCopy(call.callee()).replace(call, ir);
                        }
                        return chosen.contains(call);
                    });
        }
        return changed;
    }

    private Set<Instruction> choose(Function caller, CallGraph calls) {
        Set<Instruction> chosen = new HashSet<>();
        int[] loopDepths = Graph.ofBlocks(caller).loopDepths();
        int size = caller.localCount();
        for (Block block : caller.blocks()) {
            int allowed = loopDepths[block.id()] > 0 || calls.isRecursive(caller) ? hotSize : smallSize;
            for (Instruction call : block.body()) {
                if (call.op() == Op.CALL && !calls.isRecursive(call.callee()) && size < callerSize) {
                    boolean isOnlyCall = calls.callsTo(call.callee()).size() == 1;
                    if (call.callee().localCount() <= (isOnlyCall ? Math.max(onlyCallSize, allowed) : allowed)) {
                        chosen.add(call);
                        size += call.callee().localCount();
                    }
                }
            }
        }
        return chosen;
    }
}
