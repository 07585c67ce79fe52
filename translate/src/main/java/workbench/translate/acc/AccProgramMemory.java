package workbench.translate.acc;

import java.util.List;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccWord;
import workbench.runtime.machine.Resumer;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/** A whole program has no interpreter, so it calls functions that know the ports and the faults. */
final class AccProgramMemory extends AccMemory {
    AccProgramMemory(List<AccWord> words, int size) {
        super(words, size);
    }

    /** The interpreter needs the instructions when it takes over. */
    @Override
    Region code(StateFunction state) {
        return state.region(Resumer.CODE, Region.Kind.STATE, instructions.length, instructions);
    }

    /** The access itself does that. */
    @Override
    void check(Value address, boolean isOnStack, Translation code) {}

    @Override
    void checkPush(Value top, Translation code) {
        code.faultIf(Condition.LE, top, Constant.of(AccMachine.OUTPUT_PORT), Reason.STACK_OVERFLOW);
    }

    @Override
    Value read(Value address, Translation code) {
        StateFunction state = code.state();
        if (isKnownData(address)) {
            return state.ir().load(state.memory(), address);
        }
        code.beforeEffect();
        Function read = state.helper("read", 1, true, (ir, in) -> {
            ir.when(Condition.EQ, in.get(0), Constant.of(AccMachine.INPUT_PORT), () -> ir.ret(ir.emit(Op.GETC)));
            requireData(in.get(0), ir, state);
            ir.ret(ir.load(state.memory(), in.get(0)));
        });
        return state.ir().call(read, List.of(address));
    }

    @Override
    void write(Value address, Value value, Translation code) {
        StateFunction state = code.state();
        if (isKnownData(address)) {
            state.ir().store(state.memory(), address, value);
            return;
        }
        code.beforeEffect();
        Function write = state.helper("write", 2, false, (ir, in) -> {
            ir.when(Condition.EQ, in.get(0), Constant.of(AccMachine.OUTPUT_PORT), () -> {
                ir.emit(Op.PUTC, in.get(1));
                ir.ret();
            });
            requireData(in.get(0), ir, state);
            ir.store(state.memory(), in.get(0), in.get(1));
            ir.ret();
        });
        state.ir().call(write, List.of(address, value));
    }

    private boolean isKnownData(Value address) {
        return address instanceof Constant constant && isData(constant.value());
    }

    /** The bounds of memory are checked by the access itself. */
    private void requireData(Value address, Builder ir, StateFunction state) {
        ir.when(
                Condition.ULT,
                address,
                Constant.of(instructions.length),
                () -> ir.jumpIf(
                        Condition.NE, ir.load(code(state), address), Constant.ZERO, ir.stopping(Reason.CODE_AS_DATA)));
    }
}
