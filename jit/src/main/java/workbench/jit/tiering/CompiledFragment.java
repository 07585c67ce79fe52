package workbench.jit.tiering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import workbench.frontend.machine.AddressSet;
import workbench.frontend.machine.CompilationRegion;
import workbench.frontend.machine.Fragment;
import workbench.jit.executor.Executor;
import workbench.runtime.Reason;
import workbench.runtime.machine.Machine;

/** A fragment that is ready to run, with what it has assumed about the machine and how well it has done. */
final class CompiledFragment {
    /** Why a fragment has handed back. */
    enum Exit {
        /** Control has gone to an address that it has no code for. */
        LEFT,
        /** It has begun an instruction that only the interpreter can do. */
        NEEDS_INTERPRETER,
        /** The limit is too near for it to start. */
        OUT_OF_STEPS
    }

    /** A fragment is judged each time that it has been entered this often. */
    private static final int ENTRIES_JUDGED = 1024;

    /** Entering and leaving cost about as much as interpreting this many steps. */
    private static final int LEAST_STEPS = 8;

    /** One with an indirect jump that is left sooner than this has probably not seen all of that jump's targets. */
    private static final int LEAST_STEPS_IF_INDIRECT = 100;

    private static final int MOST_RELEARNING = 2;

    /** Compiling, with HotSpot's part of it, costs about as much as interpreting this many steps. */
    private static final long COST_IN_STEPS = 2_000_000;

    private final Machine machine;
    private final CompilationRegion region;
    private final boolean hasIndirectJump;
    private final Executor.Loaded loaded;
    private final int[] assumedRegisters;
    private final int[] registerValues;
    private final List<Words> assumedWords = new ArrayList<>();
    private long steps;
    private long stepsWhenJudged;
    private long entries;

    /** A run of words in a segment's array, with the values that they had when they were compiled. */
    private record Words(int[] live, int start, int[] values) {
        boolean areUnchanged() {
            return Arrays.equals(values, 0, values.length, live, start, start + values.length);
        }
    }

    CompiledFragment(
            Fragment fragment, CompilationRegion region, boolean hasIndirectJump, Machine machine, Executor executor) {
        this.machine = machine;
        this.region = region;
        this.hasIndirectJump = hasIndirectJump;
        assumedRegisters = new int[fragment.registers().cardinality()];
        for (int i = 0, register = -1; i < assumedRegisters.length; i++) {
            register = fragment.registers().nextSetBit(register + 1);
            assumedRegisters[i] = register;
        }
        registerValues = machine.registers().clone();
        for (Fragment.Words assumed : fragment.words()) {
            int[] live = assumed.segment().words();
            BitSet words = assumed.indexes();
            for (int start = words.nextSetBit(0); start >= 0; start = words.nextSetBit(words.nextClearBit(start))) {
                assumedWords.add(new Words(live, start, Arrays.copyOfRange(live, start, words.nextClearBit(start))));
            }
        }
        loaded = executor.load(fragment.module(), machine.regions(), machine.console(), machine.counter());
    }

    /** Whether the registers and words that it has taken for constants still have their values. */
    boolean isCurrent() {
        for (int register : assumedRegisters) {
            if (machine.registers()[register] != registerValues[register]) {
                return false;
            }
        }
        for (Words words : assumedWords) {
            if (!words.areUnchanged()) {
                return false;
            }
        }
        return true;
    }

    BitSet changedRegisters() {
        BitSet changed = new BitSet();
        for (int register : assumedRegisters) {
            changed.set(register, machine.registers()[register] != registerValues[register]);
        }
        return changed;
    }

    Exit run() {
        long before = machine.counter().steps();
        int code = loaded.code().run();
        long taken = machine.counter().steps() - before;
        steps += taken;
        entries++;
        return code != Reason.LEAVES_CODE.code() ? Exit.NEEDS_INTERPRETER : taken == 0 ? Exit.OUT_OF_STEPS : Exit.LEFT;
    }

    /** Whether it runs so few steps for each entry that the interpreter would be faster, or should look for more targets. */
    boolean isLeftTooSoon(int earlierFailures) {
        if (entries % ENTRIES_JUDGED != 0) {
            return false;
        }
        long average = (steps - stepsWhenJudged) / ENTRIES_JUDGED;
        stepsWhenJudged = steps;
        int least = hasIndirectJump && earlierFailures < MOST_RELEARNING ? LEAST_STEPS_IF_INDIRECT : LEAST_STEPS;
        return average < least;
    }

    boolean hasRepaidItsCompilation() {
        return steps - entries * LEAST_STEPS_IF_INDIRECT >= COST_IN_STEPS;
    }

    boolean isSplit() {
        return loaded.isSplit();
    }

    AddressSet addresses() {
        return region.addresses();
    }
}
