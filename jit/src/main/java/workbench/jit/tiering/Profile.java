package workbench.jit.tiering;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import workbench.runtime.machine.AddressRange;
import workbench.translate.AddressSet;
import workbench.translate.Flow;
import workbench.translate.Translator;

/** What the interpreter has seen of a running program. An instruction is given by its slot: its index in the code range. */
final class Profile {
    /** A jump that cannot be a call looks for its call among this many of the latest calls, since some calls never return. */
    private static final int CALLS_SEARCHED = 8;

    private static final int MOST_SURPLUS = 1 << 20;
    private static final int CALLS_KEPT = 1 << 10;

    /** What is known of an instruction that has jumped. */
    private static final class Jump {
        final Flow flow;
        final AddressSet targets;
        boolean wasReturnedTo;

        /** How many more of its jumps have returned from a call than have not. A run that is joined midway has a few of those. */
        int returnSurplus;

        Jump(Flow flow, AddressSet targets) {
            this.flow = flow;
            this.targets = targets;
        }
    }

    private final Translator translator;
    private final AddressRange code;
    private final AddressSet nowhere;

    /** How often each instruction has been interpreted since it was last compiled. */
    private final long[] heat;

    /** The period in which each instruction was last interpreted, or 0. */
    private final int[] lastPeriod;

    /** What a step of each instruction counts for in this period. */
    private final int[] weights;

    /** The instructions that have been interpreted and not forgotten since. */
    private final BitSet warm = new BitSet();

    private final @Nullable Jump[] jumps;

    /** The addresses of the calls that have not returned, in a ring that loses the oldest. */
    private final int[] calls = new int[CALLS_KEPT];

    private int callCount;
    private int period = 1;
    private int weight = 1;

    Profile(Translator translator) {
        this.translator = translator;
        this.code = translator.codeRange();
        this.nowhere = new AddressSet(code);
        this.heat = new long[code.count()];
        this.lastPeriod = new int[code.count()];
        this.weights = new int[code.count()];
        this.jumps = new Jump[code.count()];
    }

    /** Starts a period, in which each step that is seen stands for this many. */
    void startPeriod(int stepsForEachSeen) {
        period++;
        weight = stepsForEachSeen;
    }

    int weight() {
        return weight;
    }

    /** Code that was not seen in the period before as well has probably not run all through the stretch between them. */
    void sawStep(int slot) {
        if (lastPeriod[slot] != period) {
            weights[slot] = lastPeriod[slot] == period - 1 ? weight : 1;
            lastPeriod[slot] = period;
            warm.set(slot);
        }
        heat[slot] += weights[slot];
    }

    /** Control has gone from an instruction to some other than the next. */
    void sawJump(int slot, int target) {
        Jump jump = jumps[slot];
        if (jump == null) {
            jump = new Jump(
                    requireNonNullElse(translator.flow(code.address(slot)), Flow.NOWHERE), new AddressSet(code));
            jumps[slot] = jump;
        }
        boolean mayCall = jump.flow.linkage() == Flow.Linkage.CALL;
        boolean returns = jump.flow.isIndirect() && matchReturn(target, mayCall ? 1 : CALLS_SEARCHED);
        if (returns || callCount > 0) {
            jump.returnSurplus =
                    Math.max(-MOST_SURPLUS, Math.min(jump.returnSurplus + (returns ? 1 : -1), MOST_SURPLUS));
        }
        if (mayCall && !returns && jump.returnSurplus <= 0) {
            calls[callCount++ & (CALLS_KEPT - 1)] = code.address(slot);
            callCount = callCount == 2 * CALLS_KEPT ? CALLS_KEPT : callCount;
        }
        if (jump.flow.isIndirect() || !jump.flow.successors().contains(target)) {
            jump.targets.add(target);
        }
    }

    /** Some steps have not been seen, so the calls that were under way may have returned. */
    void lostTrack() {
        callCount = 0;
    }

    private boolean matchReturn(int target, int searched) {
        for (int count = callCount; count > Math.max(callCount - searched, 0); count--) {
            int call = calls[(count - 1) & (CALLS_KEPT - 1)];
            if (translator.next(call) == target) {
                requireNonNull(jumps[code.indexOf(call)]).wasReturnedTo = true;
                callCount = count - 1;
                return true;
            }
        }
        return false;
    }

    boolean hasRun(int slot) {
        return lastPeriod[slot] != 0;
    }

    long heat(int slot) {
        return heat[slot];
    }

    /** The slots that have been interpreted in the latest periods. */
    BitSet recent(int periods) {
        for (int slot = warm.nextSetBit(0); slot >= 0; slot = warm.nextSetBit(slot + 1)) {
            warm.set(slot, lastPeriod[slot] > period - periods);
        }
        return (BitSet) warm.clone();
    }

    void coolDown(BitSet slots) {
        warm.andNot(slots);
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            heat[slot] = 0;
        }
    }

    /** Where a jump has gone that its own word does not say. */
    AddressSet computedTargets(int address) {
        Jump jump = jumps[code.indexOf(address)];
        return jump == null ? nowhere : jump.targets;
    }

    boolean isReturn(int address, Flow flow) {
        Jump jump = jumps[code.indexOf(address)];
        return flow.isIndirect() && (jump == null ? flow.linkage() == Flow.Linkage.RETURN : jump.returnSurplus > 0);
    }

    /** An indirect jump that links, and that has been seen never to be returned to, is only a jump. */
    boolean isCall(int address, Flow flow) {
        Jump jump = jumps[code.indexOf(address)];
        return flow.linkage() == Flow.Linkage.CALL
                && !isReturn(address, flow)
                && (jump == null || jump.wasReturnedTo || !flow.isIndirect());
    }
}
