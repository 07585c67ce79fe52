package workbench.backend.jvm;

import java.util.Map;
import java.util.function.Supplier;
import workbench.backend.Artifact;
import workbench.backend.Target;
import workbench.ir.Heap;
import workbench.ir.IrModule;
import workbench.ir.lower.CallAndLoopCounting;
import workbench.ir.pass.Pipeline;
import workbench.runtime.compiled.Bundle;
import workbench.runtime.compiled.Classes;

/** The JVM, for which a program becomes a {@link Jar}. */
public final class JvmTarget implements Target {
    private final boolean alwaysCounts;

    /** With {@code alwaysCounts}, the finished code of any program counts steps, so that a limit can stop it. */
    public JvmTarget(boolean alwaysCounts) {
        this.alwaysCounts = alwaysCounts;
    }

    @Override
    public Artifact compile(Supplier<IrModule> source, Pipeline pipeline) {
        IrModule module = source.get();
        JvmCompiler.optimise(module, pipeline);
        if (alwaysCounts) {
            new CallAndLoopCounting().run(module);
        }
        Classes classes = JvmCompiler.generate(module, pipeline, false).classes();
        return new Jar(new Bundle(
                module.source(), module.limit(), module.handBack(), new Heap(module).allocate(Map.of()), classes));
    }
}
