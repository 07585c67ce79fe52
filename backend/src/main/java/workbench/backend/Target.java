package workbench.backend;

import java.util.function.Supplier;
import workbench.ir.IrModule;
import workbench.ir.pass.Pipeline;

/** Something that IR can be compiled for. */
public interface Target {
    /** Passes change a module, and a target may try more than once, so {@code source} makes a new one each time. */
    Artifact compile(Supplier<IrModule> source, Pipeline pipeline) throws DoesNotFitException;
}
