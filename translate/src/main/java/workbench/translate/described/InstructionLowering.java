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
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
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

    private final Block ending;
    private final int following;
    private final Flow flow;
    private final Rollback rollback;

    /** Where the run goes on, if that is set before the instruction's last action. */
    private Builder.@Nullable Variable deferredTarget;

    /** Whether a committed instruction has written to compiled code, if it can. */
    private Builder.@Nullable Variable hasRewritten;

    InstructionLowering(
            Architecture architecture,
            List<MemoryAccess> memories,
            Block ending,
            int following,
            Flow flow,
            Translation code) {
        super(architecture, memories, code);
        this.ending = ending;
        this.following = following;
        this.flow = flow;
        this.rollback = new Rollback(architecture, state);
    }

    /** Returns whether control goes on to the next instruction. */
    boolean lower(Effect effect) {
        // Input and output see the count of steps, and both arms of a branch must owe the same.
        if (state.isWhole() ? SideEffects.hasInputOrOutput(effect) : effect.contains(Action.Read.class)) {
            code.pay();
        }
        if (state.isWhole() && mayStoreAfterCommitting(effect)) {
            hasRewritten = ir.variable(Constant.ZERO);
        }
        boolean defersJumps = hasRewritten != null || SideEffects.jumpsEarly(effect);
        deferredTarget = defersJumps ? ir.variable(Constant.of(following)) : null;

        // The test for a store into code comes after all of the effect, so then no jump in it is the last thing.
        run(effect, hasRewritten == null ? Rest.NONE : Rest.NONE.after(false));

        boolean fallsThrough = new Exits(effect, following).fallsThrough();
        if (defersJumps) {
            takeDeferredJump(fallsThrough);
        }
        return fallsThrough;
    }

    private boolean mayStoreAfterCommitting(Effect effect) {
        return architecture.code().isWritable()
                && SideEffects.mostIrreversibleActions(effect) > 1
                && effect.contains(Action.Store.class);
    }

    private void takeDeferredJump(boolean fallsThrough) {
        Value target = nextAddress();
        if (hasRewritten != null) {
            code.when(
                    Condition.NE,
                    ir.get(hasRewritten),
                    Constant.ZERO,
                    () -> code.deoptimizeAfter(target, Reason.REWRITES_CODE));
        }
        if (fallsThrough) {
            code.when(Condition.NE, target, Constant.of(following), () -> jumpTo(target));
        } else {
            jumpTo(target);
        }
    }

    @Override
    boolean begin(Effect effect) {
        boolean isForInterpreter = effect instanceof Action.Fault
                ? !isCommitted
                : !state.isWhole() && (effect instanceof Control.Rarely || effect instanceof Action.Halt);
        if (isForInterpreter) {
            leave(Reason.RAISED);
            return false;
        } else if (effect instanceof Control.While) {
            rollback.saveRegisters(effect);
        }
        return !SideEffects.isIrreversibleLoop(effect) || commit(true);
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
    public Value here(Expression.Here here) {
        throw unexpected(here);
    }

    @Override
    public Value next(Expression.Next next) {
        return nextAddress();
    }

    @Override
    public Value findWord(Expression.FindWord findWord) {
        throw unexpected(findWord);
    }

    @Override
    public Value setRegister(Assignment.SetRegister setRegister) {
        List<Value> parts = parts(setRegister);
        if (rest.mayLeave() && !isCommitted) {
            rollback.saveRegisters(setRegister);
        }
        registers.write(setRegister, parts.get(1), parts.get(0));
        return Constant.ZERO;
    }

    @Override
    public Value jump(Assignment.Jump jump) {
        Value target = parts(jump).get(0);
        if (rest.isLast() && !target.equals(Constant.of(following))) {
            jumpTo(target);
        } else if (deferredTarget != null) {
            ir.set(deferredTarget, target);
        }
        return Constant.ZERO;
    }

    @Override
    public Value store(Action.Store store) {
        List<Value> parts = parts(store);
        storeAt(memories.get(store.memory()), store.size(), parts.get(1), parts.get(0));
        return Constant.ZERO;
    }

    @Override
    public Value read(Action.Read read) {
        return commit(rest.mayLeave()) ? code.read() : Constant.ZERO;
    }

    @Override
    public Value print(Action.Print print) {
        List<Value> values = parts(print);
        if (commit(rest.mayLeave())) {
            code.beforeEffect();
            write(print.message(), values);
        }
        return Constant.ZERO;
    }

    @Override
    public Value printCharacter(Action.PrintCharacter printCharacter) {
        Value character = parts(printCharacter).get(0);
        if (!state.isWhole()) {
            code.when(
                    Condition.UGE, character, Constant.of(Character.MIN_SURROGATE), () -> leave(Reason.BAD_CHARACTER));
        }
        if (commit(rest.mayLeave())) {
            code.beforeEffect();
            ir.emit(Op.PUTC, character);
        }
        return Constant.ZERO;
    }

    @Override
    public Value halt(Action.Halt halt) {
        for (Value status : parts(halt)) {
            state.set(architecture.ownWord(Architecture.HAS_EXITED), 1);
            state.set(architecture.ownWord(Architecture.EXIT_STATUS), status);
        }
        state.setPc(nextAddress());
        code.halt(1, ending);
        return Constant.ZERO;
    }

    private Value nextAddress() {
        return deferredTarget == null ? Constant.of(following) : ir.get(deferredTarget);
    }

    /** Only a jump to a constant stays within a loop or a function, so a computed one tries those that are expected. */
    private void jumpTo(Value target) {
        for (int expected : target instanceof Constant ? List.<Integer>of() : flow.successors()) {
            if (expected != following) {
                code.when(Condition.EQ, target, Constant.of(expected), () -> code.jump(expected));
            }
        }
        code.jump(target);
    }

    private void storeAt(MemoryAccess memory, int size, Value address, Value value) {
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

    @Override
    void leave(Reason reason) {
        if (!isCommitted) {
            rollback.restore();
            code.deoptimize(reason);
        } else if (reason == Reason.REWRITES_CODE) {
            ir.set(requireNonNull(hasRewritten), Constant.ONE);
        } else {
            code.fault(reason);
        }
    }
}
