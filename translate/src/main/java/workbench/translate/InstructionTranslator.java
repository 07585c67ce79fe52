package workbench.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import workbench.runtime.Reason;
import workbench.runtime.machine.AddressRange;

/** A translator that lowers each instruction by itself. {@link Translation} joins them up and counts the steps. */
public abstract class InstructionTranslator implements Translator {
    /**
     * Lowers one instruction, and returns whether control goes on to the next. Whatever can fault or hand back must
     * come before any change of state, because the interpreter then runs the instruction from its start.
     */
    protected abstract boolean translate(int address, Translation code);

    /**
     * Lowers an instruction that the program writes to. This hands back whenever it has changed. A translator that reads
     * the operands with {@link Translation#fetch} instead keeps a loop that patches them in compiled code.
     */
    protected boolean translatePatched(int address, Translation code) {
        for (int at = address;
                at != next(address);
                at += requireNonNull(codeSegment()).range().stride()) {
            code.fetch(at, -1);
        }
        return translate(address, code);
    }

    /** Called once before the first instruction of each function. */
    protected void prepare(CompilationRegion region, Translation code) {}

    /** Called before an instruction that control may reach in some other way than from the one lowered last. */
    protected void beginStraightLine() {}

    /** Why a whole program stops when control reaches an address that has no code. */
    protected Reason reasonOutside() {
        return Reason.LEAVES_CODE;
    }

    /** The addresses that an indirect jump of a whole program may reach without leaving its code. */
    protected AddressSet likelyTargets() {
        return new AddressSet(codeRange());
    }

    /** Whether an address that control reaches belongs to the program. */
    protected boolean isInProgram(int address) {
        return flow(address) != null;
    }

    @Override
    public final CompilationRegion wholeProgram(int entry) {
        AddressRange range = codeRange();
        AddressSet addresses = new AddressSet(range);
        AddressSet targets = new AddressSet(range);
        boolean hasIndirectJump = false;
        Deque<Integer> pending = new ArrayDeque<>(List.of(entry));
        while (!pending.isEmpty()) {
            int address = pending.pop();
            if (range.contains(address) && !addresses.contains(address) && isInProgram(address)) {
                addresses.add(address);
                Flow flow = requireNonNull(flow(address));
                pending.addAll(flow.successors());
                if (flow.isIndirect() && !hasIndirectJump) {
                    hasIndirectJump = true;
                    targets.addAll(likelyTargets());
                    Arrays.stream(targets.toArray()).forEach(pending::add);
                }
            }
        }
        targets.retainAll(addresses);
        return new CompilationRegion(entry, addresses, address -> targets);
    }

    @Override
    public final void write(CompilationRegion region, StateFunction function) {
        function.translation(this, region).write();
    }
}
