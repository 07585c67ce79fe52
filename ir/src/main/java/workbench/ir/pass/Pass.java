package workbench.ir.pass;

import java.util.Locale;
import workbench.ir.IrModule;

/** A change to a module that keeps its meaning. */
public interface Pass {
    /** Returns whether anything changed. Each function is left tidy. */
    boolean run(IrModule module);

    /** The pass's name in listings: {@code DeadCode} is {@code dead-code}. */
    default String name() {
        return getClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
