package workbench.translate.lc3101;

import workbench.ir.Block;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.translate.RegionTranslation;

/** A hot region serves a port only in an instruction whose offset names it, and leaves the rest to the interpreter. */
final class Lc3101RegionLowering extends Lc3101Lowering {
    Lc3101RegionLowering(RegionTranslation code, int memorySize) {
        super(code, memorySize, code.trustedWords());
    }

    @Override
    void load(Value address, Value offset, Value register) {
        if (offset.is(Lc3101Machine.INPUT_PORT)) {
            code.when(Condition.NE, address, Constant.of(Lc3101Machine.INPUT_PORT), code::deoptimize);
            state.set(Lc3101Machine.USED_PORT, 1);
            set(register, code.read());
        } else {
            code.faultIf(Condition.UGE, address, Constant.of(memorySize), Reason.BAD_ADDRESS);
            set(register, ir.load(state.memory(), address));
        }
    }

    /** Data mostly follows the code. For an array that does, one test of the index is enough. */
    @Override
    void allowStoreEarly(Value base, Value offset, Block allowed) {
        if (offset instanceof Constant array && array.value() >= trusted.end()) {
            ir.jumpIf(Condition.ULT, base, Constant.of(memorySize - array.value()), allowed);
        }
    }

    @Override
    void storeToPorts(Value address, Value offset, Value value, Block done) {
        if (offset.is(Lc3101Machine.OUTPUT_PORT)) {
            storeToOutputPort(address, value, done);
        }
    }

    @Override
    void halt(int address) {
        code.deoptimize();
    }
}
