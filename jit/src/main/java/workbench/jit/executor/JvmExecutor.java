package workbench.jit.executor;

import java.util.Map;
import workbench.backend.jvm.JvmCompiler;
import workbench.ir.Heap;
import workbench.ir.IrModule;
import workbench.ir.lower.CallAndLoopCounting;
import workbench.ir.pass.Pipeline;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.compiled.Classes;
import workbench.runtime.compiled.Environment;
import workbench.runtime.compiled.Executable;

/**
 * Compiles the IR to classes.
 *
 * @param counts whether a whole program must count its steps, up to a fault. A fragment always counts, and has no faults
 */
public record JvmExecutor(boolean counts, Pipeline pipeline) implements Executor {
    @Override
    public Engine engine() {
        return Engine.JVM;
    }

    @Override
    public Loaded load(IrModule module, Map<String, int[]> given, Console console, StepCounter counter) {
        JvmCompiler.Result result = compile(module);
        Environment environment = new Environment(new Heap(module).allocate(given), console, counter);
        return new Loaded(
                JvmCompiler.load(result.classes(), environment),
                environment,
                result.classes().stackBytes());
    }

    @Override
    public Executable loadFragment(IrModule module, Map<String, int[]> given, Console console, StepCounter counter) {
        Classes classes = JvmCompiler.compileFragment(module);
        return JvmCompiler.load(classes, new Environment(new Heap(module).allocate(given), console, counter));
    }

    public JvmCompiler.Result compile(IrModule module) {
        if (counts) {
            new CallAndLoopCounting().run(module);
        }
        return JvmCompiler.compile(module, pipeline, counts);
    }
}
