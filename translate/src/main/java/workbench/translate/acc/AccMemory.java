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

/**
 * Lowers the accumulator machine's reads and writes. A fragment tests for plain data in line and leaves all else to
 * the interpreter. A whole program has no interpreter, so it calls a function that knows the ports and the faults.
 */
final class AccMemory {
    private static final int LOWEST_STACK = AccMachine.OUTPUT_PORT + 1;

    private final int size;

    /** The instructions as numbers, up to the last of them, with 0 for data. */
    private final int[] instructions;

    AccMemory(List<AccWord> words, int size) {
        this.size = size;
        int end = words.size();
        while (end > 1 && words.get(end - 1) instanceof AccWord.Data) {
            end--;
        }
        instructions = new int[Math.max(end, 1)];
        for (int address = 0; address < end; address++) {
            instructions[address] = words.get(address) instanceof AccWord.Code code ? code.packed() : 0;
        }
    }

    /** The interpreter needs the instructions when it takes over from a whole program. */
    Region code(StateFunction state) {
        return state.region(
                Resumer.CODE,
                state.isWhole() ? Region.Kind.STATE : Region.Kind.REGION,
                instructions.length,
                instructions);
    }

    boolean isData(int address) {
        return address >= 0
                && address < size
                && address != AccMachine.INPUT_PORT
                && address != AccMachine.OUTPUT_PORT
                && (address >= instructions.length || instructions[address] == 0);
    }

    /** In a fragment, hands back unless an address is plain data. It must come before a read or a write. */
    void check(Value address, boolean isOnStack, Translation code) {
        StateFunction state = code.state();
        Builder ir = state.ir();
        if (state.isWhole() || address instanceof Constant) {
            if (!state.isWhole() && !isData(((Constant) address).value())) {
                code.handBack();
            }
        } else if (isOnStack) {
            code.when(Condition.LT, address, Constant.of(LOWEST_STACK), code::handBack);
            code.when(Condition.GE, address, Constant.of(size), code::handBack);
        } else {
            code.when(Condition.UGE, address, Constant.of(size), code::handBack);
            code.when(Condition.ULE, ir.add(address, -AccMachine.INPUT_PORT), Constant.ONE, code::handBack);
            code.when(
                    Condition.LT,
                    address,
                    Constant.of(instructions.length),
                    () -> code.when(Condition.NE, ir.load(code(state), address), Constant.ZERO, code::handBack));
        }
    }

    Value read(Value address, Translation code) {
        StateFunction state = code.state();
        if (isDirect(address, state)) {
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

    void write(Value address, Value value, Translation code) {
        StateFunction state = code.state();
        if (isDirect(address, state)) {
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

    private boolean isDirect(Value address, StateFunction state) {
        return !state.isWhole() || (address instanceof Constant constant && isData(constant.value()));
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
