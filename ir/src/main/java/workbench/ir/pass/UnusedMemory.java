package workbench.ir.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Region;

/** Folds loads from regions that nothing writes, drops stores to those that nothing reads, and drops unused regions. */
public final class UnusedMemory implements Pass {
    @Override
    public boolean run(IrModule module) {
        MemoryUses uses = new MemoryUses(module);
        boolean changed = false;
        for (Function function : module.functions()) {
            boolean touched = false;
            for (Instruction instruction : function.instructions()) {
                touched |= (instruction.op().isLoad() || instruction.op().isStore()) && remove(instruction, uses);
            }
            if (touched) {
                function.tidy();
                changed = true;
            }
        }
        List<Region> kept = new ArrayList<>();
        for (Region region : module.regions()) {
            if (region.kind() == Region.Kind.STATE || uses.mentions(region)) {
                kept.add(region);
            }
        }
        changed |= kept.size() < module.regions().size();
        module.regions().clear();
        module.regions().addAll(kept);
        return changed;
    }

    private static boolean remove(Instruction access, MemoryUses uses) {
        Region region = access.region();
        Set<Region> partners = access.op().isLoad() ? uses.written : uses.read;
        if (region.kind() == Region.Kind.STATE || partners.contains(region) || !access.isWithinBounds()) {
            return false;
        }
        access.replaceWith(region.initial(access.accessType(), ((Constant) access.operand(0)).value()));
        return true;
    }
}
