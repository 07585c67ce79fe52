package workbench.ir.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.ir.pass.Pass;
import workbench.runtime.Reason;

/**
 * For a target whose memory checks nothing: tests each index that could be out of bounds.
 *
 * <p>A region that is larger than the target has room for, such as the 65,536 words of LC3101, keeps only its two ends,
 * where programs put their data and their stacks. An access between them is a fault that says so.
 *
 * @param mostWords how many words a region may keep beyond its initial ones
 */
public record BoundsChecks(int mostWords) implements Pass {
    private record Ends(Region kept, int low, Function index) {}

    @Override
    public boolean run(IrModule module) {
        List<Function> functions = List.copyOf(module.functions());
        Map<Region, Ends> folded = new HashMap<>();
        for (Region region : List.copyOf(module.regions())) {
            if (cuts(region)) {
                folded.put(region, fold(region, module));
            }
        }
        module.regions().removeAll(folded.keySet());
        boolean changed = !folded.isEmpty();
        for (Function function : functions) {
            changed |= Builder.rewrite(
                    function,
                    (access, ir) -> (access.op() == Op.LOAD || access.op() == Op.STORE)
                            && check(access, folded.get(access.region()), ir));
        }
        return changed;
    }

    /** Whether a region keeps only its ends. */
    public boolean cuts(Region region) {
        return !region.isAddressable() && region.size() - region.initialLength() > mostWords;
    }

    private static boolean check(Instruction access, @Nullable Ends ends, Builder ir) {
        Value index = access.operand(0);
        Region region = access.region();
        if (ends == null && region.holds(index)) {
            return false;
        }
        if (ends == null) {
            ir.jumpIf(Condition.UGE, index, Constant.of(region.size()), ir.stopping(Reason.BAD_ADDRESS));
        } else {
            boolean isLow = index instanceof Constant constant && constant.value() >= 0 && constant.value() < ends.low;
            access.with(ends.kept).operands().set(0, isLow ? index : ir.call(ends.index, List.of(index)));
        }
        ir.append(access);
        return true;
    }

    private Ends fold(Region region, IrModule module) {
        int high = mostWords / 3;
        int low = region.initialLength() + mostWords - high;

        Region kept = module.addRegion(region.name() + ".ends", Region.Kind.REGION, low + high, region.initialWords());
        Function function = module.addFunction(region.name() + ".index", 1, true);
        Builder ir = new Builder(function);
        Value index = function.parameters().get(0);
        ir.jumpIf(Condition.UGE, index, Constant.of(region.size()), ir.stopping(Reason.BAD_ADDRESS));
        ir.when(Condition.LT, index, Constant.of(low), () -> ir.ret(index));
        ir.jumpIf(Condition.LT, index, Constant.of(region.size() - high), ir.stopping(Reason.MEMORY_TOO_SMALL));
        ir.ret(ir.add(index, kept.size() - region.size()));
        ir.finish();
        return new Ends(kept, low, function);
    }
}
