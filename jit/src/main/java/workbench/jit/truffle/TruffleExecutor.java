package workbench.jit.truffle;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import java.util.HashMap;
import java.util.Map;
import workbench.ir.Heap;
import workbench.ir.IrModule;
import workbench.ir.lower.CallAndLoopCounting;
import workbench.jit.executor.Engine;
import workbench.jit.executor.Executor;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.compiled.Environment;

/** Turns IR into trees of Truffle nodes. It is not optimised first, so that each statement stays where it was written. */
final class TruffleExecutor implements Executor {
    private final WorkbenchLanguage language;
    private final Source source;
    private final Map<Integer, CallTarget> loneMarks = new HashMap<>();

    TruffleExecutor(WorkbenchLanguage language, Source source) {
        this.language = language;
        this.source = source;
    }

    @Override
    public Engine engine() {
        return Engine.TRUFFLE;
    }

    @Override
    public boolean wantsMarks() {
        return true;
    }

    @Override
    public Loaded load(IrModule module, Map<String, int[]> given, Console console, StepCounter counter) {
        new CallAndLoopCounting().run(module);
        Environment environment = new Environment(new Heap(module).allocate(given), console, counter);
        CallTarget entry = new LoadedModule(language, source, module, environment).target(module.entry());
        return new Loaded(() -> (Integer) entry.call(), environment, 0);
    }

    /** An instrument must see this step too, so a statement that does nothing runs in its place. */
    @Override
    public void interpreting(int line) {
        loneMarks
                .computeIfAbsent(
                        line,
                        key -> FunctionRoot.loneMark(language, source, line).getCallTarget())
                .call();
    }
}
