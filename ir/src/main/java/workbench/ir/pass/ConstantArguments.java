package workbench.ir.pass;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import workbench.ir.BlockParameters;
import workbench.ir.CallGraph;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Local;
import workbench.ir.Parameter;
import workbench.ir.Value;

/** Replaces a function's parameter by the constant that every call passes for it. */
public final class ConstantArguments implements Pass {
    @Override
    public boolean run(IrModule module) {
        CallGraph calls = new CallGraph(module);
        boolean changed = false;
        for (Function function : module.functions()) {
            BitSet constant = new BitSet();
            for (int i = 0; i < function.parameters().size(); i++) {
                List<Value> passed = new ArrayList<>();
                for (Instruction call : calls.callsTo(function)) {
                    passed.add(call.operand(i));
                }
                Parameter parameter = function.parameters().get(i);
                Value only = BlockParameters.onlyValue(parameter, passed);
                if (only != null && !(only instanceof Local)) {
                    parameter.replaceWith(only);
                    constant.set(parameter.id());
                }
            }
            if (!constant.isEmpty()) {
                for (Instruction call : calls.callsTo(function)) {
                    Function.removeMatching(call.operands(), function.parameters(), constant);
                }
                function.removeParameters(constant);
                function.tidy();
                changed = true;
            }
        }
        return changed;
    }
}
