package workbench.jit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import workbench.frontend.HeapRoom;
import workbench.frontend.Program;
import workbench.frontend.StructuredProgram;
import workbench.frontend.machine.MachineProgram;
import workbench.ir.IrModule;
import workbench.jit.truffle.TruffleEngine;
import workbench.runtime.Console;
import workbench.runtime.DeepStack;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.compiled.Bundle;
import workbench.runtime.compiled.Executable;
import workbench.runtime.compiled.HandBack;
import workbench.runtime.machine.Machine;

/** One run of a program. A machine's state can be changed before it and read after it. */
public final class Run {
    /** The compiler's first start takes about as long as interpreting this many steps while the JVM is cold. */
    private static final int STEPS_BEFORE_TIERING = 250_000;

    private final Program program;
    private final Console console;
    private final RunSettings settings;
    private final StepCounter counter;
    private final @Nullable Machine machine;
    private final Set<Engine> engines = new LinkedHashSet<>();
    private volatile @Nullable Executable running;

    public Run(Program program, Console console, RunSettings settings) {
        this.program = program;
        this.console = console;
        this.settings = settings;
        this.counter = program.limit().counter(settings.maxSteps());
        this.machine = program instanceof MachineProgram loaded ? loaded.image().boot(console, counter) : null;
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

    /** Runs the program to its end on the engine of the settings, and prints a machine's report. */
    public Outcome finish() {
        boolean cannotCompile =
                settings.engine() == Engine.AUTO && machine == null && !HeapRoom.holds(program.bytesInIr());
        return switch (cannotCompile ? Engine.REFERENCE : settings.engine()) {
            case REFERENCE -> {
                engines.add(Engine.REFERENCE);
                yield ended(
                        machine == null ? ((StructuredProgram) program).runReference(console, counter) : machine.run());
            }
            case IR -> finishOn(new IrExecutor());
            case TRUFFLE -> TruffleEngine.finish(this, program.source());
            case AUTO, JVM -> finishOn(jvmExecutor());
        };
    }

    /** For a program of functions: the classes that {@code auto} and {@code jvm} would run, to be run elsewhere. */
    public Bundle compiled() {
        IrModule module = program.lower(false);
        return jvmExecutor().compile(module).bundle(module);
    }

    private JvmExecutor jvmExecutor() {
        return new JvmExecutor(machine == null && (settings.needsCounts() || counter.isLimited()), settings.pipeline());
    }

    public Outcome finishOn(Executor executor) {
        if (machine != null) {
            return ended(tiered(machine, executor));
        }
        HeapRoom.require(executor.engine() == Engine.IR ? 0 : program.bytesInIr());
        engines.add(executor.engine());
        IrModule module = program.lower(executor.wantsMarks());
        Executor.Loaded loaded = executor.load(module, Map.of(), console, counter);
        running = loaded.code();
        Supplier<Stop> work = () -> HandBack.finish(loaded.code(), loaded.environment(), module.handBack());
        return ended(loaded.stackBytes() == 0 ? work.get() : DeepStack.call(loaded.stackBytes(), work));
    }

    private Stop tiered(Machine booted, Executor executor) {
        boolean eager = settings.engine() != Engine.AUTO;
        engines.add(eager ? executor.engine() : Engine.REFERENCE);
        try {
            booted.run(eager ? 0 : STEPS_BEFORE_TIERING);
        } catch (Stop stop) {
            return stop;
        }
        return new Tiering((MachineProgram) program, booted, executor, eager, engines).run();
    }

    /** Where the run is, for one that has been interrupted and does not stop. Any thread may ask. */
    public Outcome whereabouts() {
        Executable code = running;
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
