package workbench.jit.tiering;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import workbench.frontend.MemoryBudget;
import workbench.frontend.Program;
import workbench.frontend.StructuredProgram;
import workbench.frontend.machine.MachineProgram;
import workbench.ir.IrModule;
import workbench.jit.executor.Engine;
import workbench.jit.executor.Executor;
import workbench.runtime.Console;
import workbench.runtime.DeepStack;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Deoptimizer;
import workbench.runtime.compiled.Executable;
import workbench.runtime.machine.Machine;

/** A program with the state of one run of it. The run is finished by its reference interpreter or by an executor. */
public final class Execution {
    /** The compiler's first start takes about as long as interpreting this many steps while the JVM is cold. */
    private static final int STEPS_BEFORE_TIERING = 250_000;

    private final Program program;
    private final Console console;
    private final StepCounter counter;
    private final @Nullable Machine machine;
    private final Set<Engine> engines = new LinkedHashSet<>();
    private volatile @Nullable Executable executing;

    /** {@code maxSteps} replaces the language's own limit. */
    public Execution(Program program, Console console, OptionalLong maxSteps) {
        this.program = program;
        this.console = console;
        this.counter = program.limit().counter(maxSteps);
        this.machine = program instanceof MachineProgram loaded ? loaded.image().boot(console, counter) : null;
    }

    public Program program() {
        return program;
    }

    /** The machine, if this is a machine's program. */
    public @Nullable Machine machine() {
        return machine;
    }

    public StepCounter counter() {
        return counter;
    }

    /** The engines that have taken part so far. */
    public List<Engine> engines() {
        return List.copyOf(engines);
    }

    public Outcome finishOnReference() {
        return endedOnReference(
                machine == null ? ((StructuredProgram) program).runReference(console, counter) : machine.run());
    }

    public Outcome endedOnReference(Stop stop) {
        engines.add(Engine.REFERENCE);
        return ended(stop);
    }

    /** The same for a program of functions, with each index checked against its own array. */
    public Outcome finishChecked() {
        return endedOnReference(((StructuredProgram) program).runChecked(console, counter));
    }

    /** Finishes a program of functions on its reference interpreter if that takes only a moment, without counting its steps. */
    public Optional<Outcome> finishIfShort() {
        if (machine != null || !TrialRun.halts((StructuredProgram) program, console)) {
            return Optional.empty();
        }
        engines.add(Engine.REFERENCE);
        return Optional.of(ended(new Stop(Reason.HALT)));
    }

    /** Gives the executor all the code that runs, from the first step. */
    public Outcome finishOn(Executor executor) {
        engines.add(executor.engine());
        return ended(machine == null ? runWhole(executor) : runTiered(machine, executor, true));
    }

    /** Interprets a machine's program, and gives the executor only the code that turns out to be hot. */
    public Outcome finishTiered(Executor executor) {
        if (machine == null) {
            return finishOn(executor);
        }
        engines.add(Engine.REFERENCE);
        try {
            machine.run(STEPS_BEFORE_TIERING / machine.stepCost());
        } catch (Stop stop) {
            return ended(stop);
        }
        return ended(runTiered(machine, executor, false));
    }

    private Stop runTiered(Machine booted, Executor executor, boolean isEager) {
        Tiering tiering = new Tiering((MachineProgram) program, booted, executor, isEager);
        try {
            return tiering.run();
        } finally {
            if (tiering.hasCompiled()) {
                engines.add(executor.engine());
            }
        }
    }

    private Stop runWhole(Executor executor) {
        MemoryBudget.require(executor.engine() == Engine.IR ? 0 : program.bytesInIr());
        IrModule module = program.lower(executor.wantsMarks());
        Executor.Loaded loaded = executor.load(module, Map.of(), console, counter);
        executing = loaded.code();
        Supplier<Stop> work = () -> Deoptimizer.finish(loaded.code(), loaded.environment(), module.deoptimizer());
        return loaded.stackBytes() == 0 ? work.get() : DeepStack.call(loaded.stackBytes(), work);
    }

    /** Where the run is, for one that has been interrupted and does not stop. Any thread may ask. */
    public Outcome currentPosition() {
        Executable code = executing;
        return outcome(new Stop(Reason.INTERRUPTED).at(code == null ? 0 : code.currentLine()));
    }

    private Outcome ended(Stop stop) {
        if (machine != null) {
            machine.report(stop);
        }
        return outcome(stop);
    }

    private Outcome outcome(Stop stop) {
        return machine == null
                ? Outcome.of(stop)
                : ((MachineProgram) program).image().outcome(stop, machine);
    }
}
