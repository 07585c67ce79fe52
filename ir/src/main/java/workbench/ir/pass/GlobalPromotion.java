package workbench.ir.pass;

import java.util.LinkedHashMap;
import java.util.Map;
import workbench.ir.Builder;
import workbench.ir.IrModule;
import workbench.ir.Region;
import workbench.ir.Type;

/**
 * Keeps a global in SSA values if only the entry function uses it. That function runs once, so nothing else can see
 * it. A global is a region that is only ever loaded and stored whole, as one value.
 */
public final class GlobalPromotion implements Pass {
    /** Each promoted global can add a parameter to every block, so a program with very many keeps them in memory. */
    private static final int MOST_PARAMETERS = 200_000;

    @Override
    public boolean run(IrModule module) {
        MemoryUses uses = new MemoryUses(module);
        Builder builder = new Builder(module.entry());
        Map<Region, Builder.Variable> variables = new LinkedHashMap<>();
        for (Region region : module.regions()) {
            if (region.kind() == Region.Kind.REGION
                    && !uses.inParts.contains(region)
                    && region.initialLength() == 0
                    && uses.mentions(region)
                    && !uses.outsideEntry.contains(region)
                    && !uses.unpredictable.contains(region)) {
                variables.put(region, builder.variable(Type.holding(region.size() * Integer.SIZE)));
            }
        }
        if (variables.isEmpty()
                || (long) variables.size() * module.entry().blocks().size() > MOST_PARAMETERS) {
            return false;
        }
        return builder.rewrite((access, ir) -> {
            Builder.Variable variable = access.op().accessesRegion() ? variables.get(access.region()) : null;
            if (variable != null && access.op().isLoad()) {
                access.replaceWith(ir.get(variable));
            } else if (variable != null) {
                ir.set(variable, access.operand(1));
            }
            return variable != null;
        });
    }
}
