package workbench.jit.executor;

import java.util.Map;
import workbench.ir.Heap;
import workbench.ir.Interpreter;
import workbench.ir.IrModule;
import workbench.ir.lower.CallAndLoopCounting;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.compiled.Environment;

/** Interprets the IR as it was lowered. With no pass in between, a disagreement points at the lowering. */
public final class IrExecutor implements Executor {
    @Override
    public Engine engine() {
        return Engine.IR;
    }

    @Override
    public Loaded load(IrModule module, Map<String, int[]> given, Console console, StepCounter counter) {
        new CallAndLoopCounting().run(module);
        Environment environment = new Environment(new Heap(module).allocate(given), console, counter);
        return new Loaded(new Interpreter(module, environment), environment, 0);
    }
}
