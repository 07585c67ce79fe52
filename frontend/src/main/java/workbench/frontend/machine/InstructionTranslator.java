package workbench.frontend.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import workbench.runtime.Reason;

/** A translator that lowers each instruction by itself. {@link Translation} joins them up and counts the steps. */
public abstract class InstructionTranslator implements Translator {
    /**
     * Lowers one instruction, and returns whether control goes on to the next. Whatever can fault or hand back must
     * come before any change of state, because the interpreter then runs the instruction from its start.
     */
    protected abstract boolean translate(int address, Translation code);

    /** Called once before the first instruction. */
    protected void prepare(Scope scope, Translation code) {}

    /** Why a whole program stops when control reaches an address that has no code. */
    protected Reason reasonOutside() {
        return Reason.LEAVES_CODE;
    }

    /** The addresses that an indirect jump of a whole program may reach without leaving its code. */
    protected BitSet likelyTargets() {
        return new BitSet();
    }

    /** Whether an address that control reaches belongs to the program. */
    protected boolean isInProgram(int address) {
        return flow(address) != null;
    }

    @Override
    public final Scope wholeProgram() {
        BitSet addresses = new BitSet();
        BitSet targets = new BitSet();
        boolean hasIndirectJump = false;
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        while (!pending.isEmpty()) {
            int address = pending.pop();
            if (address >= 0 && !addresses.get(address) && isInProgram(address)) {
                addresses.set(address);
                Flow flow = requireNonNull(flow(address));
                pending.addAll(flow.successors());
                if (flow.isIndirect() && !hasIndirectJump) {
                    hasIndirectJump = true;
                    targets.or(likelyTargets());
                    targets.stream().forEach(pending::add);
                }
            }
        }
        targets.and(addresses);
        return new Scope(0, addresses, address -> targets);
    }

    @Override
    public final void write(Scope scope, StateFunction function) {
        new Translation(this, scope, function).write();
    }
}
