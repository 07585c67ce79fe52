package workbench.jit.executor;

import java.util.Map;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.compiled.Environment;
import workbench.runtime.compiled.Executable;

/** Makes IR ready to run, in the way of one engine. */
public interface Executor {
    /**
     * A module that is ready to run.
     *
     * @param stackBytes the stack that it needs, or 0 if the present thread's will do
     */
    record Loaded(Executable code, Environment environment, long stackBytes) {}

    Engine engine();

    /** Loads a module, which may be changed by that. The regions that are {@code given} are not allocated anew. */
    Loaded load(IrModule module, Map<String, int[]> given, Console console, StepCounter counter);

    /** Loads a part of a running program. The run waits for this, so it must be quick. */
    default Executable loadFragment(IrModule module, Map<String, int[]> given, Console console, StepCounter counter) {
        module.functions().forEach(Function::toSsa);
        return load(module, given, console, counter).code();
    }

    /** Whether the IR should mark each statement, for an instrument to see. */
    default boolean wantsMarks() {
        return false;
    }

    /** Tells that a machine's interpreter is about to run an instruction of this line in the executor's place. */
    default void interpreting(int line) {}
}
