package workbench.jit.tiering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Symbols;
import workbench.translate.AddressSet;
import workbench.translate.CompilationPlan;

/**
 * Decides what to compile, at the end of each period of a run.
 *
 * <p>Hot code that is still interpreted becomes a new fragment. A fragment that loses much of its time, by being left
 * and entered again, is dropped instead. Its code is interpreted for one period, to see where it now goes, and is then
 * compiled together with that. Each time this happens to the same code, the loss that it takes doubles.
 */
final class CompilationPolicy {
    private static final int RECENT_PERIODS = 6;

    /** Compiled steps take so little time that a loss of one step in this many is worth mending. */
    private static final int TOLERATED_LOSS = 64;

    /** Code outside a hot loop, such as what led up to it, runs less than this share as often as the average. */
    private static final int COLD_SHARE = 500;

    private static final int MOST_ON_SIGHT = 1000;

    /** Compiled code is entered at an address once the interpreter has had to go on from there this often. */
    private static final int FREQUENT_ARRIVALS = 8;

    private final ControlFlow flow;
    private final Profile profile;
    private final AddressRange code;
    private final CodeCache cache;
    private final CodeSelection selection;
    private final CompileBudget budget;
    private final byte[] arrivalCounts;
    private final AddressSet arrivals;

    /** The slots of the fragments that were dropped to be compiled again, and their next generation. */
    private final BitSet dropped = new BitSet();

    private int generation;

    /** Code that is too large for the budget is compiled in parts, of at least this many instructions. */
    private int leastPart = 1000;

    private boolean hasCompiled;

    CompilationPolicy(ControlFlow flow, CodeCache cache, CompileBudget budget) {
        this.flow = flow;
        this.profile = flow.profile();
        this.code = flow.translator().codeRange();
        this.cache = cache;
        this.selection = new CodeSelection(flow);
        this.budget = budget;
        this.arrivalCounts = new byte[code.count()];
        this.arrivals = new AddressSet(code);
    }

    boolean hasCompiled() {
        return hasCompiled;
    }

    /** How many instructions are being watched before they are compiled again. */
    int instructionsDropped() {
        return dropped.cardinality();
    }

    /** The run has come to an instruction that is compiled, but that is no entry. */
    void missedEntry(int slot) {
        if (arrivalCounts[slot] < FREQUENT_ARRIVALS && ++arrivalCounts[slot] == FREQUENT_ARRIVALS) {
            arrivals.add(code.address(slot));
        }
    }

    /**
     * Compiles what follows an address, however cold it is. From the program's instructions it does not go on into other words. A return
     * that is not yet known as one seems to lead there, and each store to a stack behind it would throw the code away.
     */
    void compileOnSight(int address, Symbols symbols) {
        if (dropped.isEmpty() && budget.affordable() >= MOST_ON_SIGHT && flow.isInstruction(address)) {
            AddressSet entries = new AddressSet(code);
            entries.addAll(arrivals);
            entries.add(address);
            boolean hasLeft = !symbols.mayBeInstruction(address);
            BitSet slots = selection.reachable(
                    address,
                    MOST_ON_SIGHT,
                    slot -> !cache.hasEntryAt(slot) && (hasLeft || symbols.mayBeInstruction(code.address(slot))));
            compile(slots, address, entries, 0);
        }
    }

    /** Returns whether it has changed the cache. */
    boolean endPeriod(int pc) {
        BitSet hot = hotSlots();
        if (!dropped.isEmpty()) {
            hot.or(dropped);
            dropped.clear();
            return compileHot(hot, generation);
        }
        long timeLost = totalHeat(hot);
        int instructions = hot.cardinality();
        List<CompiledFragment> losing = new ArrayList<>();
        for (CompiledFragment fragment : cache.fragments()) {
            fragment.loss += fragment.recentLoss * profile.weight();
            if (fragment.recentLoss * TOLERATED_LOSS > fragment.recentSteps) {
                losing.add(fragment);
                timeLost += fragment.loss >> fragment.generation;
                instructions += fragment.slots.cardinality();
            }
            fragment.recentLoss = 0;
            fragment.recentSteps = 0;
        }
        if (instructions == 0 || !budget.isWorthCompiling(instructions, timeLost)) {
            return false;
        }
        if (!budget.allows(instructions) || !CodeCache.fits(instructions)) {
            return budget.isWorthCompiling(hot.cardinality(), totalHeat(hot)) && compilePart(hot, pc);
        }
        if (losing.isEmpty()) {
            return compileHot(hot, 0);
        }
        generation = 0;
        for (CompiledFragment fragment : losing) {
            dropped.or(fragment.slots);
            generation = Math.max(generation, Math.min(fragment.generation + 1, Integer.SIZE));
            cache.drop(fragment);
        }
        return true;
    }

    private BitSet hotSlots() {
        BitSet hot = profile.recent(RECENT_PERIODS);
        long least = totalHeat(hot) / Math.max(hot.cardinality(), 1) / COLD_SHARE;
        for (int slot = hot.nextSetBit(0); slot >= 0; slot = hot.nextSetBit(slot + 1)) {
            hot.set(slot, profile.heat(slot) > least);
        }
        return hot;
    }

    private long totalHeat(BitSet slots) {
        long total = 0;
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            total += profile.heat(slot);
        }
        return total;
    }

    /** What a part saves pays for the next. Each is larger, so that parts that save nothing are tried ever more seldom. */
    private boolean compilePart(BitSet hot, int pc) {
        int most = budget.affordable();
        while (!CodeCache.fits(most)) {
            most /= 2;
        }
        if (most < Math.min(leastPart, hot.cardinality())) {
            return false;
        }
        BitSet part = selection.reachable(pc, most, hot::get);
        if (part.isEmpty() || part.cardinality() < Math.min(most, hot.cardinality()) / 2) {
            return false;
        }
        leastPart += leastPart / 2;
        compile(part, hottest(part), arrivals, 0);
        return true;
    }

    private boolean compileHot(BitSet hot, int nextGeneration) {
        BitSet chosen = selection.withDetours(hot);

        if (!chosen.isEmpty()) {
            compile(chosen, hottest(chosen), arrivals, nextGeneration);
        }
        profile.coolDown(hot);
        return !chosen.isEmpty();
    }

    private int hottest(BitSet slots) {
        int hottest = slots.nextSetBit(0);
        for (int slot = hottest; slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            // The instructions of a block differ by a run at most, and the first of them is the one to enter at.
            hottest = profile.heat(slot) > profile.heat(hottest) + profile.heat(hottest) / 64 ? slot : hottest;
        }
        return code.address(hottest);
    }

    private void compile(BitSet slots, int hottest, AddressSet entries, int nextGeneration) {
        budget.spend(slots.cardinality());
        CompilationPlan plan = RegionPlanner.plan(flow, new AddressSet(code, slots), hottest, entries);
        cache.compile(plan, nextGeneration);
        profile.coolDown(slots);
        hasCompiled = true;
    }
}
