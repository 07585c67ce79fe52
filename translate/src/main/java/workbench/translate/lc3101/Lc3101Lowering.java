package workbench.translate.lc3101;

import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.translate.StateFunction;
import workbench.translate.Translation;
import workbench.translate.TrustedWords;

/**
 * The instructions that a whole program and a hot region lower in different ways: loads, stores and the halt. A program
 * may rewrite its code, so in both a store to a word that lowered code has trusted hands back to the interpreter.
 */
abstract sealed class Lc3101Lowering permits Lc3101ProgramLowering, Lc3101RegionLowering {
    final Translation code;
    final StateFunction state;
    final Builder ir;
    final int memorySize;
    final TrustedWords trusted;

    Lc3101Lowering(Translation code, int memorySize, TrustedWords trusted) {
        this.code = code;
        this.state = code.state();
        this.ir = state.ir();
        this.memorySize = memorySize;
        this.trusted = trusted;
    }

    void beforeInstruction(int address) {}

    abstract void load(Value address, Value offset, Value register);

    abstract void halt(int address);

    /** Goes to {@code done} after a store to a port, and falls through for another address outside memory. */
    abstract void storeToPorts(Value address, Value offset, Value value, Block done);

    /** May go to {@code allowed} by a quicker test than those that every store has. */
    void allowStoreEarly(Value base, Value offset, Block allowed) {}

    final void store(Value base, Value offset, Value value) {
        code.beforeEffect();
        Block done = new Block();
        Value address = state.sum(base, offset);
        if (!isKnownData(address)) {
            Block outside = new Block();
            Block allowed = new Block();
            allowStoreEarly(base, offset, allowed);
            guardStore(address, allowed, outside);
            code.aside(outside, () -> {
                storeToPorts(address, offset, value, done);
                code.fault(Reason.BAD_ADDRESS);
            });
            ir.at(allowed);
        }
        ir.store(state.memory(), address, value);
        ir.enter(done);
    }

    private boolean isKnownData(Value address) {
        return address instanceof Constant known
                && known.value() >= 0
                && known.value() < memorySize
                && trusted.allowsStore(known);
    }

    private void guardStore(Value address, Block allowed, Block outside) {
        // HotSpot makes one test of these two.
        ir.when(
                Condition.GE,
                address,
                Constant.of(trusted.end()),
                () -> ir.branch(Condition.LT, address, Constant.of(memorySize), allowed, outside));
        ir.jumpIf(Condition.LT, address, Constant.ZERO, outside);
        if (trusted.first() > 0) {
            ir.jumpIf(Condition.LT, address, Constant.of(trusted.first()), allowed);
        }
        trusted.deoptimizeIfTrusted(address, code);
        ir.jump(allowed);
    }

    final void storeToOutputPort(Value address, Value value, Block done) {
        code.when(Condition.EQ, address, Constant.of(Lc3101Machine.OUTPUT_PORT), () -> {
            code.requireCharacter(value);
            state.set(Lc3101Machine.USED_PORT, 1);
            ir.emit(Op.PUTC, value);
            ir.jump(done);
        });
    }

    final void set(Value register, Value value) {
        state.setIndexed(0, Lc3101Machine.GENERAL_REGISTERS, register, value);
    }
}
