package workbench.ir.lower;

import java.util.ArrayList;
import java.util.List;
import workbench.ir.Builder;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.ir.pass.Pass;

/**
 * Passes the arguments beyond a target's limit through memory. The callee takes them out before it does anything else,
 * so recursion cannot disturb them.
 */
public record ArgumentSpilling(int mostArguments) implements Pass {
    @Override
    public boolean run(IrModule module) {
        int most = 0;
        for (Function function : module.functions()) {
            most = Math.max(most, function.parameters().size());
        }
        if (most <= mostArguments) {
            return false;
        }
        Region spilled = module.addRegion("arguments", Region.Kind.REGION, most - mostArguments);
        for (Function function : module.functions()) {
            List<Parameter> parameters = function.parameters();
            List<Instruction> loads = new ArrayList<>();
            while (parameters.size() > mostArguments) {
                int last = parameters.size() - 1;
                loads.add(new Instruction(Op.LOAD, List.of(Constant.of(last - mostArguments)), 0).with(spilled));
                parameters.remove(last).replaceWith(loads.get(loads.size() - 1));
            }
            function.entry().body().addAll(0, loads);
            function.tidy();
            Builder.rewrite(function, (call, ir) -> {
                List<Value> arguments = call.operands();
                if (call.op() != Op.CALL || arguments.size() <= mostArguments) {
                    return false;
                }
                while (arguments.size() > mostArguments) {
                    int last = arguments.size() - 1;
                    ir.store(spilled, Constant.of(last - mostArguments), arguments.remove(last));
                }
                ir.append(call);
                return true;
            });
        }
        return true;
    }
}
