package workbench.ir.lower;

import java.util.HashSet;
import java.util.Set;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.CallGraph;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.ir.pass.Pass;
import workbench.runtime.Reason;

/**
 * Makes recursion fault at a fixed depth. Each recursive function gets a last parameter, which says how many more calls
 * may be under way. A JVM that finds the end of its stack by itself takes seconds and a gigabyte to say so.
 */
public record DepthCounting(int deepest) implements Pass {
    @Override
    public boolean run(IrModule module) {
        CallGraph calls = new CallGraph(module);
        boolean changed = false;
        for (Function function : module.functions()) {
            Value left = calls.isRecursive(function) ? function.entry().addParameter() : Constant.ZERO;
            Set<Instruction> tested = firstReenteringCalls(function, calls);
            changed |= Builder.rewrite(function, (call, ir) -> {
                if (call.op() != Op.CALL || !calls.isRecursive(call.callee())) {
                    return false;
                }
                if (tested.contains(call)) {
                    ir.jumpIf(Condition.EQ, left, Constant.ZERO, ir.stopping(Reason.STACK_OVERFLOW));
                }
                call.operands().add(calls.reenters(function, call.callee()) ? ir.add(left, -1) : Constant.of(deepest));
                ir.append(call);
                return true;
            });
        }
        return changed;
    }

    /** One test serves all the calls of a block. */
    private static Set<Instruction> firstReenteringCalls(Function function, CallGraph calls) {
        Set<Instruction> first = new HashSet<>();
        for (Block block : function.blocks()) {
            for (Instruction call : block.body()) {
                if (call.op() == Op.CALL && calls.reenters(function, call.callee())) {
                    first.add(call);
                    break;
                }
            }
        }
        return first;
    }
}
