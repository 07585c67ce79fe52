package workbench.ir.pass;

import workbench.ir.Function;
import workbench.ir.IrModule;

/** A pass that looks at one function at a time. */
public abstract class FunctionPass implements Pass {
    /** Returns whether anything changed, in which case the function is then tidied. */
    protected abstract boolean run(Function function);

    @Override
    public final boolean run(IrModule module) {
        boolean changed = false;
        for (Function function : module.functions()) {
            changed |= runOn(function);
        }
        return changed;
    }

    public final boolean runOn(Function function) {
        boolean changed = run(function);
        if (changed) {
            function.tidy();
        }
        return changed;
    }
}
