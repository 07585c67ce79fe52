package workbench.translate.described;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.described.Architecture;
import workbench.runtime.described.Effect;
import workbench.runtime.described.Operation;
import workbench.translate.Flow;
import workbench.translate.MemoryAccess;
import workbench.translate.Translation;

/**
 * Lowers one instruction. Where it faults, or writes to compiled code, it is rolled back and left to the interpreter.
 *
 * <p>Input and output cannot be rolled back, and nor can a loop of stores. If a fault may follow one of those, a
 * fragment leaves the instruction before it. A whole program would never come back from the interpreter, so it commits
 * to the instruction instead, and raises any later fault by itself.
 */
final class InstructionLowering extends EffectLowering {
    private final Architecture architecture;
    private final List<MemoryAccess> memories;
    private final Block ending;
    private final int following;
    private final Flow flow;
    private final Rollback rollback;

    /** Where the run goes on, if that is set before the instruction's last action. */
    private Builder.@Nullable Variable next;

    /** Whether a committed instruction has written to compiled code, if it can. */
    private Builder.@Nullable Variable hasRewritten;

    InstructionLowering(
            Architecture architecture,
            List<MemoryAccess> memories,
            Block ending,
            int following,
            Flow flow,
            Translation code) {
        super(code);
        this.architecture = architecture;
        this.memories = memories;
        this.ending = ending;
        this.following = following;
        this.flow = flow;
        this.rollback = new Rollback(state);
    }

    /** Returns whether control goes on to the next instruction. */
    boolean lower(Effect effect) {
        // A branch that rejoins must owe the same steps as the other.
        if (state.isWhole()
                ? Hazards.hasInputOrOutput(effect)
                : effect.contains(Operation.READ) || effect.contains(Operation.STEPS)) {
            code.pay();
        }
        if (state.isWhole() && mayStoreCommitted(effect)) {
            hasRewritten = ir.variable(Constant.ZERO);
        }
        if (hasRewritten != null || jumpsEarly(effect)) {
            next = ir.variable(Constant.of(following));
        }
        run(effect, hasRewritten == null ? Rest.NONE : Rest.NONE.after(false));
        Exits exits = new Exits(effect, following);
        if (next == null) {
            return exits.fallsThrough();
        }
        Value target = ir.get(next);
        if (hasRewritten != null) {
            code.when(
                    Condition.NE,
                    ir.get(hasRewritten),
                    Constant.ZERO,
                    () -> code.handBackAfter(target, Reason.REWRITES_CODE));
        }
        if (exits.fallsThrough()) {
            code.when(Condition.NE, target, Constant.of(following), () -> jump(target));
        } else {
            jump(target);
        }
        return exits.fallsThrough();
    }

    private boolean mayStoreCommitted(Effect effect) {
        return architecture.code().isWritable() && storesAndMore(effect) > 1 && effect.contains(Operation.STORE);
    }

    /** The most stores, reads and prints that one path through an effect has. A loop counts as two rounds. */
    private static int storesAndMore(Effect effect) {
        Operation operation = effect.operation();
        if (operation == Operation.IF) {
            return storesAndMore(effect.part(0))
                    + Math.max(storesAndMore(effect.part(1)), storesAndMore(effect.part(2)));
        }
        int count = operation == Operation.STORE || operation.isInputOrOutput() ? 1 : 0;
        for (Effect part : effect.parts()) {
            count += storesAndMore(part);
        }
        return operation == Operation.WHILE && count > 0 ? count + 1 : count;
    }

    /** Whether some jump is not the last thing on its path. */
    private static boolean jumpsEarly(Effect effect) {
        Operation operation = effect.operation();
        for (int i = 0; i < effect.parts().length; i++) {
            boolean isLast = operation == Operation.IF
                    ? i > 0
                    : (operation == Operation.SEQUENCE || operation == Operation.RARELY)
                            && i == effect.parts().length - 1;
            if (isLast ? jumpsEarly(effect.part(i)) : Hazards.hasJump(effect.part(i))) {
                return true;
            }
        }
        return false;
    }

    @Override
    boolean begin(Effect effect, Rest rest) {
        Operation operation = effect.operation();
        if (!state.isWhole() && (operation == Operation.RARELY || operation == Operation.HALT)) {
            leave(Reason.RAISED);
            return false;
        } else if (operation == Operation.FAULT && !isCommitted) {
            leave(Reason.RAISED);
            return false;
        } else if (operation == Operation.WHILE) {
            rollback.saveRegisters(effect);
        }
        return !Hazards.isIrreversibleLoop(effect) || commit(true);
    }

    /** Comes before what cannot be taken back. Returns false if it has left the instruction instead. */
    private boolean commit(boolean mayLeaveLater) {
        if (mayLeaveLater && !state.isWhole()) {
            leave(Reason.RAISED);
            return false;
        }
        isCommitted = true;
        return true;
    }

    @Override
    Value act(Effect effect, List<Value> parts, Rest rest) {
        switch (effect.operation()) {
            case NEXT -> {
                return next();
            }
            case LOAD -> {
                return memories.get(effect.number()).load(parts.get(0), effect.size(), this::leave);
            }
            case READ -> {
                return commit(rest.mayLeave()) ? code.read() : Constant.ZERO;
            }
            case JUMP, CALL, RETURN -> setNext(parts.get(0), rest);
            case SET_REGISTER -> {
                if (rest.mayLeave() && !isCommitted) {
                    rollback.saveRegisters(effect);
                }
                state.setIndexed(effect.number(), effect.size(), parts.get(1), parts.get(0));
            }
            case STORE -> store(memories.get(effect.number()), effect.size(), parts.get(1), parts.get(0), rest);
            case PRINT, PRINT_CHARACTER -> output(effect, parts, rest);
            case HALT -> halt(parts);
            default -> leave(Reason.RAISED);
        }
        return Constant.ZERO;
    }

    private Value next() {
        return next == null ? Constant.of(following) : ir.get(next);
    }

    private void setNext(Value target, Rest rest) {
        if (rest.isLast() && !target.equals(Constant.of(following))) {
            jump(target);
        } else if (next != null) {
            ir.set(next, target);
        }
    }

    /** Only a jump to a constant stays within a loop or a function, so a computed one tries those that are expected. */
    private void jump(Value target) {
        for (int expected : target instanceof Constant ? List.<Integer>of() : flow.successors()) {
            if (expected != following) {
                code.when(Condition.EQ, target, Constant.of(expected), () -> code.jump(expected));
            }
        }
        code.jump(target);
    }

    private void store(MemoryAccess memory, int size, Value address, Value value, Rest rest) {
        if (rest.mayLeave() && !isCommitted && rollback.canSaveStore()) {
            Value before = memory.load(address, size, this::leave);
            memory.store(address, size, value, this::leave);
            rollback.saveStore(memory, size, address, before);
        } else if (rest.mayLeave() && !state.isWhole()) {
            leave(Reason.RAISED);
        } else {
            memory.store(address, size, value, this::leave);
            isCommitted = true;
        }
    }

    private void output(Effect effect, List<Value> parts, Rest rest) {
        boolean isCharacter = effect.operation() == Operation.PRINT_CHARACTER;
        if (isCharacter && !state.isWhole()) {
            code.when(
                    Condition.UGE,
                    parts.get(0),
                    Constant.of(Character.MIN_SURROGATE),
                    () -> leave(Reason.BAD_CHARACTER));
        }
        if (commit(rest.mayLeave())) {
            code.beforeEffect();
            if (isCharacter) {
                ir.emit(Op.PUTC, parts.get(0));
            } else {
                print(effect, parts);
            }
        }
    }

    private void halt(List<Value> status) {
        if (!status.isEmpty()) {
            state.set(architecture.ownRegister(Architecture.HAS_EXITED), 1);
            state.set(architecture.ownRegister(Architecture.EXIT_STATUS), status.get(0));
        }
        state.setPc(next());
        code.halt(1, ending);
    }

    @Override
    void leave(Reason reason) {
        if (!isCommitted) {
            rollback.restore();
            code.handBack(reason);
        } else if (reason == Reason.REWRITES_CODE) {
            ir.set(requireNonNull(hasRewritten), Constant.ONE);
        } else {
            code.fault(reason);
        }
    }
}
