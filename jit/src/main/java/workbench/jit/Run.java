package workbench.jit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import workbench.frontend.MemoryBudget;
import workbench.frontend.Program;
import workbench.ir.IrModule;
import workbench.jit.executor.Engine;
import workbench.jit.executor.IrExecutor;
import workbench.jit.executor.JvmExecutor;
import workbench.jit.tiering.Execution;
import workbench.jit.truffle.TruffleEngine;
import workbench.runtime.Console;
import workbench.runtime.Outcome;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Bundle;
import workbench.runtime.machine.Machine;

/** One run of a program on the engine that a user has chosen. A machine's state can be changed before it and read after it. */
public final class Run {
    private final Execution execution;
    private final RunSettings settings;

    public Run(Program program, Console console, RunSettings settings) {
        this.execution = new Execution(program, console, settings.maxSteps());
        this.settings = settings;
    }

    /** The machine, if this is a machine's program. */
    public @Nullable Machine machine() {
        return execution.machine();
    }

    public StepCounter counter() {
        return execution.counter();
    }

    /** The engines that have taken part so far. */
    public List<Engine> engines() {
        return execution.engines();
    }

    /** Runs the program to its end on the engine of the settings, and prints a machine's report. */
    public Outcome finish() {
        return switch (settings.engine()) {
            case AUTO -> finishAutomatically();
            case REFERENCE -> execution.finishOnReference();
            case IR -> execution.finishOn(new IrExecutor());
            case TRUFFLE -> TruffleEngine.finish(execution);
            case JVM -> execution.finishOn(jvmExecutor());
        };
    }

    private Outcome finishAutomatically() {
        Optional<Outcome> quick = counts() ? Optional.empty() : execution.finishIfShort();
        if (quick.isPresent()) {
            return quick.get();
        }
        return machine() != null || MemoryBudget.holds(execution.program().bytesInIr())
                ? execution.finishTiered(jvmExecutor())
                : execution.finishOnReference();
    }

    /** Runs a program of functions on its reference interpreter, with each index checked against its own array. */
    public Outcome finishChecked() {
        return execution.finishChecked();
    }

    /** Ends a run whose machine the caller has interpreted, and prints that machine's report. */
    public Outcome endedAt(Stop stop) {
        return execution.endedOnReference(stop);
    }

    /** Runs it on Truffle, and counts how often each line runs. */
    public TruffleEngine.Profiled profile() {
        return TruffleEngine.profile(execution);
    }

    /** For a program of functions: the classes that {@code auto} and {@code jvm} would run, to be run elsewhere. */
    public Bundle compiled() {
        IrModule module = execution.program().lower(false);
        return jvmExecutor().compile(module).bundle(module);
    }

    /** Where the run is, for one that has been interrupted and does not stop. Any thread may ask. */
    public Outcome currentPosition() {
        return execution.currentPosition();
    }

    private JvmExecutor jvmExecutor() {
        return new JvmExecutor(machine() == null && counts(), settings.pipeline());
    }

    private boolean counts() {
        return settings.needsCounts() || counter().isLimited();
    }
}
