package workbench.ir.pass;

import java.util.HashSet;
import java.util.Set;
import workbench.ir.Address;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Value;

/** How a module uses each of its regions. */
final class MemoryUses {
    final Set<Region> read = new HashSet<>();
    final Set<Region> written = new HashSet<>();

    /** Objects whose address is taken, and regions with any access other than to a whole word at a constant index. */
    final Set<Region> unpredictable = new HashSet<>();

    final Set<Region> outsideEntry = new HashSet<>();

    MemoryUses(IrModule module) {
        for (Function function : module.functions()) {
            for (Instruction instruction : function.instructions()) {
                if (instruction.op() == Op.LOAD
                        || instruction.op() == Op.STORE
                        || instruction.op().isSubwordAccess()) {
                    access(instruction, function == module.entry());
                }
                for (Value value : instruction.uses()) {
                    if (value instanceof Address address) {
                        unpredictable.add(address.object());
                    }
                }
            }
        }
    }

    private void access(Instruction access, boolean inEntry) {
        Region region = access.region();
        (access.hasResult() ? read : written).add(region);
        if (access.op().isSubwordAccess() || !region.holds(access.operand(0))) {
            unpredictable.add(region);
        }
        if (!inEntry) {
            outsideEntry.add(region);
        }
    }

    boolean mentions(Region region) {
        return read.contains(region) || written.contains(region) || unpredictable.contains(region);
    }
}
