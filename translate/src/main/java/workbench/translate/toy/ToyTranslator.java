package workbench.translate.toy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Segment;
import workbench.runtime.toy.ToyInstruction;
import workbench.runtime.toy.ToyMachine;
import workbench.translate.Flow;
import workbench.translate.InstructionTranslator;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/** Lowers Toy instructions. */
public final class ToyTranslator extends InstructionTranslator {
    private final List<ToyInstruction> program;

    public ToyTranslator(List<ToyInstruction> program) {
        this.program = program;
    }

    @Override
    public AddressRange codeRange() {
        return AddressRange.first(program.size());
    }

    @Override
    public @Nullable Segment codeSegment() {
        return null;
    }

    @Override
    public int next(int address) {
        return address + 1;
    }

    @Override
    public @Nullable Flow flow(int address) {
        if (address < 0 || address >= program.size()) {
            return null;
        }
        ToyInstruction instruction = program.get(address);
        return switch (instruction.op()) {
            case BEQ, BLT -> Flow.to(address + 1, instruction.z());
            case JMP -> Flow.to(instruction.x());
            case EXIT -> Flow.NOWHERE;
            default -> Flow.to(address + 1);
        };
    }

    @Override
    protected Reason reasonOutside() {
        return Reason.LEFT_PROGRAM;
    }

    @Override
    protected boolean translate(int address, Translation code) {
        ToyInstruction instruction = program.get(address);
        StateFunction state = code.state();
        Builder ir = state.ir();
        int x = instruction.x();
        int y = instruction.y();
        int z = instruction.z();
        switch (instruction.op()) {
            case MOV -> state.set(x, instruction.immediate() ? Constant.of(y) : state.get(y));
            case ADD -> state.set(x, ir.add(state.get(y), state.get(z)));
            case SUB -> state.set(x, ir.sub(state.get(y), state.get(z)));
            case MUL -> state.set(x, ir.emit(Op.MUL, state.get(y), state.get(z)));
            case DIV -> state.set(x, ir.emit(Op.DIV, state.get(y), divisor(z, code)));
            case MOD -> {
                Value divisor = divisor(z, code);
                Value remainder = ir.emit(Op.MOD, state.get(y), divisor);
                state.set(x, remainder);
                ir.when(Condition.LT, remainder, Constant.ZERO, () -> {
                    state.set(x, ir.add(remainder, divisor));
                    ir.when(Condition.LT, divisor, Constant.ZERO, () -> state.set(x, ir.sub(remainder, divisor)));
                });
            }
            case BEQ -> code.when(Condition.EQ, state.get(x), state.get(y), () -> code.jump(z));
            case BLT -> code.when(Condition.LT, state.get(x), state.get(y), () -> code.jump(z));
            case JMP -> {
                if (x != address + 1) {
                    code.jump(x);
                    return false;
                }
            }
            case LOAD -> state.set(x, ir.load(state.memory(), cell(y, code)));
            case STORE -> ir.store(state.memory(), cell(y, code), state.get(x));
            case PRINT -> {
                code.beforeEffect();
                ir.emit(Op.PUTI, state.get(x));
                ir.emit(Op.PUTC, Constant.of('\n'));
            }
            case EXIT -> {
                code.halt(1, ir.stopping(Reason.HALT));
                return false;
            }
        }
        return true;
    }

    private static Value divisor(int register, Translation code) {
        Value divisor = code.state().get(register);
        code.faultIf(Condition.EQ, divisor, Constant.ZERO, Reason.DIVISION_BY_ZERO);
        return divisor;
    }

    private static Value cell(int register, Translation code) {
        Value address = code.state().get(register);
        code.faultIf(Condition.UGE, address, Constant.of(ToyMachine.MEMORY_SIZE), Reason.BAD_ADDRESS);
        return address;
    }
}
