package workbench.ir.lower;

import workbench.ir.Builder;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.pass.Pass;

/** For a target with no interpreter to deoptimize to: an exit becomes a fault with the same reason. */
public final class ExitRemoval implements Pass {
    @Override
    public boolean run(IrModule module) {
        boolean changed = module.regions().stream().anyMatch(region -> region.kind() == Region.Kind.STATE);
        module.regions().forEach(Region::makePrivate);
        module.setDeoptimizer(null);
        return Builder.rewrite(module.entry(), (exit, ir) -> {
                    if (exit.op() == Op.EXIT) {
                        ir.stop(exit.reason());
                    }
                    return exit.op() == Op.EXIT;
                })
                || changed;
    }
}
