package workbench.ir.pass;

import java.util.HashSet;
import java.util.Set;
import workbench.ir.Address;
import workbench.ir.Function;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Region;
import workbench.ir.Value;

/** How a module uses each of its regions. */
final class MemoryUses {
    final Set<Region> read = new HashSet<>();
    final Set<Region> written = new HashSet<>();

    /** Objects whose address is taken, and regions with any access other than to a whole value at a constant index. */
    final Set<Region> unpredictable = new HashSet<>();

    final Set<Region> outsideEntry = new HashSet<>();

    /** Regions with an access to less than all of their words. */
    final Set<Region> inParts = new HashSet<>();

    MemoryUses(IrModule module) {
        for (Function function : module.functions()) {
            for (Instruction instruction : function.instructions()) {
                if (instruction.op().accessesRegion()) {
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
        if (access.op().isSubwordAccess() || !access.isWithinBounds()) {
            unpredictable.add(region);
        }
        if (access.accessType().words() < region.size()) {
            inParts.add(region);
        }
        if (!inEntry) {
            outsideEntry.add(region);
        }
    }

    boolean mentions(Region region) {
        return read.contains(region) || written.contains(region) || unpredictable.contains(region);
    }
}
