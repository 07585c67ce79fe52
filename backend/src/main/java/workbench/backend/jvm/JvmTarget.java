package workbench.backend.jvm;

import java.util.function.Supplier;
import workbench.backend.Artifact;
import workbench.backend.Target;
import workbench.ir.IrModule;
import workbench.ir.pass.Pipeline;

/** The JVM, for which a program becomes a {@link Jar}. */
public final class JvmTarget implements Target {
    @Override
    public Artifact compile(Supplier<IrModule> source, Pipeline pipeline) {
        IrModule module = source.get();
        return new Jar(JvmCompiler.compileStandalone(module, pipeline).bundle(module));
    }
}
