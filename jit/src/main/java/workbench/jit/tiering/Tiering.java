package workbench.jit.tiering;

import workbench.frontend.machine.MachineProgram;
import workbench.jit.executor.Executor;
import workbench.runtime.Stop;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Symbols;
import workbench.translate.Translator;

/**
 * Runs a machine program partly on its interpreter and partly as compiled fragments, which work on the same state.
 *
 * <p>The run is divided into periods. In each, the interpreter gathers a {@link Profile}, and at its end the
 * {@link CompilationPolicy} may compile something. Gathering takes time too. So unless nearly all the code is compiled,
 * long stretches between the periods run with nobody watching.
 */
final class Tiering {
    /** A period ends when this much time has gone on interpreting and on entering fragments. */
    private static final int PERIOD = 30_000;

    private static final int EAGER_PERIOD = 300;

    /** Every step is watched while compiled code saves this many times what the interpreter takes. */
    private static final int WORTH_WATCHING = 4;

    /** In periods. */
    private static final int LONGEST_STRETCH = 40;

    /** A prime, so that the samples fall on all the instructions of a loop. */
    private static final int STEPS_BETWEEN_SAMPLES = 97;

    private final Symbols symbols;
    private final Machine machine;
    private final Executor executor;
    private final boolean isEager;
    private final Translator translator;
    private final AddressRange code;
    private final Profile profile;
    private final CodeCache cache;
    private final CompileBudget budget;
    private final CompilationPolicy policy;

    /** The steps that were interpreted in this period, and the times that a fragment was entered. */
    private int interpreted;

    private int entries;

    /** An eager run compiles each address as soon as it comes to it. */
    Tiering(MachineProgram program, Machine machine, Executor executor, boolean isEager) {
        this.symbols = program.image().symbols();
        this.machine = machine;
        this.executor = executor;
        this.isEager = isEager;
        this.translator = program.translators().of(machine);
        this.code = translator.codeRange();
        this.profile = new Profile(translator);
        ControlFlow flow = new ControlFlow(translator, profile, true);
        this.cache = new CodeCache(program, machine, executor, flow);
        this.budget = isEager ? CompileBudget.eager() : CompileBudget.thrifty(machine.stepCost());
        this.policy = new CompilationPolicy(flow, cache, budget);
    }

    boolean hasCompiled() {
        return policy.hasCompiled();
    }

    Stop run() {
        try {
            while (true) {
                long saved = runPeriod();
                boolean goesOnWatching =
                        policy.endPeriod(machine.pc()) || saved > (long) WORTH_WATCHING * interpreted || isEager;
                // The stretches grow with the run, so that a short one is not kept waiting for its compiled code.
                int stretch =
                        goesOnWatching ? 0 : (int) Math.min(machine.counter().steps() / 2 / PERIOD, LONGEST_STRETCH);
                runUnwatched(stretch * PERIOD, saved > 0);
                profile.startPeriod(1 + stretch);
            }
        } catch (Stop stop) {
            return stop;
        } finally {
            cache.watchStores(false);
        }
    }

    /** Returns the time that compiled code has saved in the period. */
    private long runPeriod() {
        cache.watchStores(true);
        long before = machine.counter().steps();
        int length = Math.max(isEager ? EAGER_PERIOD : PERIOD, 3 * policy.instructionsDropped());
        interpreted = 0;
        entries = 0;
        for (boolean wasCompiled = false; interpreted + entries * CompileBudget.ENTRY_COST < length; ) {
            wasCompiled = advance(wasCompiled);
        }
        long saved = machine.counter().steps() - before - interpreted - (long) entries * CompileBudget.ENTRY_COST;
        budget.earnByInterpreting(interpreted);
        budget.earnBySaving(saved);
        return saved;
    }

    /** Runs some steps without gathering a profile. Looking for an entry at each costs a little, so that is a choice. */
    private void runUnwatched(int steps, boolean entersFragments) {
        if (steps == 0) {
            return;
        }
        profile.lostTrack();
        cache.watchStores(!cache.fragments().isEmpty());
        if (!entersFragments) {
            machine.run(steps);
            budget.earnByInterpreting(steps);
            return;
        }
        long before = machine.counter().steps();
        long time = 0;
        while (time < steps) {
            int slot = code.indexOf(machine.pc());
            CompiledFragment fragment = slot < 0 ? null : cache.enteredAt(slot);
            if (fragment == null || fragment.run()) {
                machine.run(1);
            }
            time += fragment == null ? 1 : CompileBudget.ENTRY_COST;
        }
        budget.earnByInterpreting(time);
        budget.earnBySaving(machine.counter().steps() - before - time);
    }

    /** Runs a fragment or interprets a step, and returns whether it was a fragment. */
    private boolean advance(boolean wasCompiled) {
        int slot = code.indexOf(machine.pc());
        CompiledFragment fragment = slot < 0 ? null : cache.enteredAt(slot);
        if (fragment == null && slot >= 0) {
            if (wasCompiled && cache.covering(slot) != null) {
                policy.missedEntry(slot);
            }
            if (isEager) {
                policy.compileOnSight(machine.pc(), symbols);
                fragment = cache.enteredAt(slot);
            }
        }
        if (fragment == null) {
            interpret(slot, true);
            return false;
        }
        entries++;
        profile.lostTrack();
        fragment.recentLoss += CompileBudget.ENTRY_COST;
        long before = machine.counter().steps();
        boolean hasHandedBack = fragment.run();
        fragment.recentSteps += machine.counter().steps() - before;
        if (hasHandedBack) {
            interpret(code.indexOf(machine.pc()), false);
        }
        return true;
    }

    /** An instruction that a fragment has begun and handed back has been shown to the executor's instrument already. */
    private void interpret(int slot, boolean isUnmarked) {
        int pc = machine.pc();
        if (!machine.counter().affords(1)) {
            throw machine.exhausted();
        }
        if (isEager && isUnmarked) {
            executor.interpreting(symbols.line(pc));
        }
        machine.step();
        if (++interpreted % STEPS_BETWEEN_SAMPLES == 0) {
            cache.sampleRegisters();
        }
        if (slot >= 0) {
            CompiledFragment covering = cache.covering(slot);
            if (covering == null) {
                profile.sawStep(slot);
            } else {
                covering.recentLoss++;
            }
            if (machine.pc() != translator.next(pc)) {
                profile.sawJump(slot, machine.pc());
            }
        }
    }
}
