package workbench.jit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import workbench.frontend.HeapRoom;
import workbench.frontend.machine.Fragment;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.machine.Scope;
import workbench.frontend.machine.Translator;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;

/**
 * Runs a machine program partly on its interpreter and partly as compiled fragments, which work on the same state.
 *
 * <p>An address grows hot by the steps that are interpreted from it, and the loop nest around it is then compiled with
 * that address as its entry. A fragment that goes out of date, or that is left too soon to pay its way, is dropped, and
 * its addresses must get twice as hot before the next try. So code that keeps changing costs only a logarithmic number
 * of compilations, and code that has settled is compiled again.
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
    private final Scopes scopes;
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
        Translator translator = program.translators().of(machine);
        this.scopes = new Scopes(translator);
        this.fragments = new CompiledFragment[translator.addressCount()];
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
        int pc = machine.pc();
        if (pc < 0 || pc >= fragments.length) {
            machine.run(1);
            return;
        }
        if (fragments[pc] == null && isHot(pc)) {
            compile(pc);
        }
        CompiledFragment fragment = fragments[pc];
        if (fragment == null) {
            int unwatched = eager || failures[pc] < HOPELESS ? 0 : UNWATCHED_STEPS;
            machine.run(unwatched);
            heat[pc] += unwatched + interpret(true);
        } else if (!fragment.isCurrent()) {
            drop(pc, fragment);
        } else {
            CompiledFragment.Exit exit = fragment.run();
            if (exit != CompiledFragment.Exit.LEFT) {
                interpret(exit == CompiledFragment.Exit.OUT_OF_STEPS);
            }
            if (fragment.isLeftTooSoon(failures[pc])) {
                drop(pc, fragment);
            }
        }
    }

    private boolean isHot(int pc) {
        if (eager) {
            return heat[pc] >= (1L << failures[pc]) - 1;
        }
        long enough = HOT << failures[pc];
        return heat[pc] >= enough && (!outsideLoops.get(pc) || heat[pc] >= enough * STRAIGHT_LINE_FACTOR);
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
        } while (machine.pc() == from + 1 && !eager);
        scopes.sawJump(from, machine.pc());
        return steps;
    }

    private void compile(int pc) {
        Scope scope = scopes.nestAround(pc);
        outsideLoops.set(pc, scope == null);
        if (scope == null && isHot(pc)) {
            scope = scopes.straightFrom(pc, fragments);
        }
        if (scope == null) {
            return;
        }
        CompiledFragment fragment = load(scope);
        // A nest that did not fit in one method gives way to the loops inside it.
        for (Scope inner = scope; fragment.isSplit() && (inner = scopes.within(inner)) != null; ) {
            fragment = load(inner);
        }
        fragments[pc] = fragment;
        engines.add(executor.engine());
    }

    /** Before the fragments can fill the heap they are all let go, and those that are still in use are compiled again. */
    private CompiledFragment load(Scope scope) {
        instructionsCompiled += scope.addresses().cardinality();
        if (!HeapRoom.holds(2 * instructionsCompiled * MachineProgram.BYTES_FOR_AN_INSTRUCTION)) {
            Arrays.fill(fragments, null);
            instructionsCompiled = 0;
        }
        Fragment fragment = program.lower(
                machine, scope, changingRegisters.getOrDefault(scope.entry(), new BitSet()), executor.wantsMarks());
        return new CompiledFragment(fragment, scope, scopes.hasIndirectJump(scope), machine, executor);
    }

    private void drop(int pc, CompiledFragment fragment) {
        fragments[pc] = null;
        BitSet changed = fragment.changedRegisters();
        if (!changed.isEmpty()) {
            changingRegisters.computeIfAbsent(pc, key -> new BitSet()).or(changed);
            return;
        }
        int failed = fragment.hasPaidItsWay() ? 0 : failures[pc] + 1;
        BitSet addresses = fragment.addresses();
        for (int address = addresses.nextSetBit(0); address >= 0; address = addresses.nextSetBit(address + 1)) {
            heat[address] = 0;
            failures[address] = Math.max(failures[address], failed);
        }
    }
}
