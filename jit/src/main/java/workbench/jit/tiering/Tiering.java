package workbench.jit.tiering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import workbench.frontend.MemoryBudget;
import workbench.frontend.machine.CompilationRegion;
import workbench.frontend.machine.Fragment;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.machine.Translator;
import workbench.jit.executor.Engine;
import workbench.jit.executor.Executor;
import workbench.runtime.Stop;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Machine;

/**
 * Runs a machine program partly on its interpreter and partly as compiled fragments, which work on the same state.
 *
 * <p>Each step that is interpreted adds to the heat of the address where its block began. Once an address is hot, the
 * loop nest around it is compiled, with that address as its entry. A fragment is thrown away if its code has changed,
 * or if it runs too few steps for each entry. Each time that happens, the heat that its addresses need doubles. So code
 * that keeps changing costs only a logarithmic number of compilations, and code that has settled is compiled again.
 */
final class Tiering {

    private static final long HOT = 40_000;

    /** Code outside a loop runs once each time that it is entered, so it takes far longer to pay for its compiling. */
    private static final int STRAIGHT_LINE_FACTOR = 12;

    /** Addresses that have failed this often are interpreted many steps at a time, with nobody watching. */
    private static final int HOPELESS = 3;

    private static final int UNWATCHED_STEPS = 2000;

    private final MachineProgram program;
    private final Machine machine;
    private final Executor executor;
    private final boolean eager;
    private final Set<Engine> engines;
    private final RegionSelector regions;
    private final Translator translator;

    /** An address has its index in this range as its slot in the arrays that follow. */
    private final AddressRange code;

    private final @Nullable CompiledFragment[] fragments;
    private final long[] heat;
    private final int[] failures;
    private final BitSet outsideLoops = new BitSet();
    private final Map<Integer, BitSet> changingRegisters = new HashMap<>();
    private long instructionsCompiled;

    /** An {@code eager} run compiles each address as soon as it comes to it. */
    Tiering(MachineProgram program, Machine machine, Executor executor, boolean eager, Set<Engine> engines) {
        this.program = program;
        this.machine = machine;
        this.executor = executor;
        this.eager = eager;
        this.engines = engines;
        this.translator = program.translators().of(machine);
        this.code = translator.codeRange();
        this.regions = new RegionSelector(translator);
        this.fragments = new CompiledFragment[code.count()];
        this.heat = new long[fragments.length];
        this.failures = new int[fragments.length];
    }

    Stop run() {

        try {
            while (true) {
                advance();
            }
        } catch (Stop stop) {
            return stop;
        }
    }

    private void advance() {
        int slot = code.indexOf(machine.pc());
        if (slot < 0) {
            machine.run(1);
            return;
        }
        if (fragments[slot] == null && isHot(slot)) {
            compile(slot);
        }
        CompiledFragment fragment = fragments[slot];
        if (fragment == null) {
            int unwatched = eager || failures[slot] < HOPELESS ? 0 : UNWATCHED_STEPS;
            machine.run(unwatched);
            heat[slot] += unwatched + interpret(true);
        } else if (!fragment.isCurrent()) {
            drop(slot, fragment);
        } else {
            CompiledFragment.Exit exit = fragment.run();
            if (exit != CompiledFragment.Exit.LEFT) {
                interpret(exit == CompiledFragment.Exit.OUT_OF_STEPS);
            }
            if (fragment.isLeftTooSoon(failures[slot])) {
                drop(slot, fragment);
            }
        }
    }

    private boolean isHot(int slot) {
        if (eager) {
            return heat[slot] >= (1L << failures[slot]) - 1;
        }
        long enough = HOT << failures[slot];
        return heat[slot] >= enough && (!outsideLoops.get(slot) || heat[slot] >= enough * STRAIGHT_LINE_FACTOR);
    }

    /** Interprets up to the next jump, or one step in an eager run, and returns how many steps that was. */
    private int interpret(boolean isUnmarked) {
        int steps = 0;
        int from;
        do {
            from = machine.pc();
            if (!machine.counter().affords(1)) {
                throw machine.exhausted();
            }
            if (eager && isUnmarked) {
                executor.interpreting(program.image().symbols().line(from));
            }
            machine.step();
            steps++;
        } while (!eager && code.contains(from) && machine.pc() == translator.next(from));
        regions.sawJump(from, machine.pc());
        return steps;
    }

    private void compile(int slot) {
        int pc = code.address(slot);
        CompilationRegion region = regions.nestAround(pc);
        outsideLoops.set(slot, region == null);
        if (region == null && isHot(slot)) {
            region = regions.straightFrom(pc, fragments);
        }
        if (region == null) {
            return;
        }
        CompiledFragment fragment = load(region);
        // A nest that did not fit in one method gives way to the loops inside it.
        for (CompilationRegion inner = region; fragment.isSplit() && (inner = regions.within(inner)) != null; ) {
            fragment = load(inner);
        }
        fragments[slot] = fragment;
        engines.add(executor.engine());
    }

    /** If the fragments would fill the heap, they are all dropped. Those that are still in use are then compiled again. */
    private CompiledFragment load(CompilationRegion region) {
        instructionsCompiled += region.addresses().size();
        if (!MemoryBudget.holds(2 * instructionsCompiled * MachineProgram.BYTES_FOR_AN_INSTRUCTION)) {
            Arrays.fill(fragments, null);
            instructionsCompiled = 0;
        }
        Fragment fragment = program.lower(
                machine, region, changingRegisters.getOrDefault(region.entry(), new BitSet()), executor.wantsMarks());
        return new CompiledFragment(fragment, region, regions.hasIndirectJump(region), machine, executor);
    }

    private void drop(int slot, CompiledFragment fragment) {
        fragments[slot] = null;
        BitSet changed = fragment.changedRegisters();
        if (!changed.isEmpty()) {
            changingRegisters
                    .computeIfAbsent(code.address(slot), key -> new BitSet())
                    .or(changed);
            return;
        }
        int failed = fragment.hasRepaidItsCompilation() ? 0 : failures[slot] + 1;
        BitSet slots = fragment.addresses().indexes();
        slots.set(slot);
        for (int each = slots.nextSetBit(0); each >= 0; each = slots.nextSetBit(each + 1)) {
            heat[each] = 0;
            failures[each] = Math.max(failures[each], failed);
        }
    }
}
