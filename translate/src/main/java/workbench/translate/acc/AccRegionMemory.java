package workbench.translate.acc;

import java.util.List;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccWord;
import workbench.runtime.machine.Resumer;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/** A hot region tests for plain data in line, and leaves all else to the interpreter. */
final class AccRegionMemory extends AccMemory {
    private static final int LOWEST_STACK = AccMachine.OUTPUT_PORT + 1;

    AccRegionMemory(List<AccWord> words, int size) {
        super(words, size);
    }

    @Override
    Region code(StateFunction state) {
        return state.region(Resumer.CODE, Region.Kind.REGION, instructions.length, instructions);
    }

    @Override
    void check(Value address, boolean isOnStack, Translation code) {
        StateFunction state = code.state();
        Builder ir = state.ir();
        if (address instanceof Constant known) {
            if (!isData(known.value())) {
                code.deoptimize();
            }
        } else if (isOnStack) {
            code.when(Condition.LT, address, Constant.of(LOWEST_STACK), code::deoptimize);
            code.when(Condition.GE, address, Constant.of(size), code::deoptimize);
        } else {
            code.when(Condition.UGE, address, Constant.of(size), code::deoptimize);
            code.when(Condition.ULE, ir.add(address, -AccMachine.INPUT_PORT), Constant.ONE, code::deoptimize);
            code.when(
                    Condition.LT,
                    address,
                    Constant.of(instructions.length),
                    () -> code.when(Condition.NE, ir.load(code(state), address), Constant.ZERO, code::deoptimize));
        }
    }

    @Override
    void checkPush(Value top, Translation code) {
        check(top, true, code);
    }

    @Override
    Value read(Value address, Translation code) {
        return code.state().ir().load(code.state().memory(), address);
    }

    @Override
    void write(Value address, Value value, Translation code) {
        code.state().ir().store(code.state().memory(), address, value);
    }
}
