package workbench.translate.hw1;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Op;
import workbench.ir.Parameter;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.hw1.Hw1Machine;
import workbench.translate.StateFunction;

/** The cycle of a whole program, which prints the course's report when it stops. */
final class Hw1ProgramCycle extends Hw1Cycle {
    private final Map<Reason, Block> stops = new EnumMap<>(Reason.class);

    Hw1ProgramCycle(StateFunction state, int cells) {
        super(state, cells);
    }

    /** The registers start as the machine has them. */
    @Override
    void writeEntry() {}

    @Override
    Block atStepLimit() {
        return ir.stopping(Reason.STEP_LIMIT);
    }

    @Override
    Block stop(Reason reason) {
        return stops.computeIfAbsent(reason, unused -> new Block());
    }

    @Override
    void recordOverflow(int register) {
        state.set(I, ir.add(state.get(I), 1));
        state.set(register, Hw1Machine.OVERFLOWED);
    }

    @Override
    void writeExits() {
        stops.forEach(this::ending);
    }

    private void ending(Reason reason, Block block) {
        ir.at(block);
        ir.step(1, 0);
        Value verdict = state.text(Hw1Machine.verdict(reason).orElseThrow());
        ir.call(
                state.helper("report", 4, false, this::report),
                List.of(verdict, state.get(R1), state.get(R2), state.get(I)));
        ir.stop(reason);
    }

    private void report(Builder out, List<Parameter> values) {
        Function register = state.helper("print_register", 2, false, this::printRegister);
        out.emit(Op.PUTS, state.text("halted: "));
        out.emit(Op.PUTS, values.get(0));
        out.emit(Op.PUTS, state.text("\ncycles "));
        out.emit(Op.PUTSTEPS);
        List<String> names = List.of("\nR1 ", "\nR2 ", "\nI ");
        for (int i = 0; i < names.size(); i++) {
            out.call(register, List.of(state.text(names.get(i)), values.get(i + 1)));
        }
        Builder.Variable separator = out.variable(Constant.of('\n'));
        Builder.Variable address = out.variable(Constant.ZERO);
        Block loop = out.enter(new Block());
        out.emit(Op.PUTC, out.get(separator));
        out.emit(Op.PUTI, out.load(state.memory(), out.get(address)));
        out.set(separator, Constant.of(' '));
        out.set(address, out.add(out.get(address), 1));
        out.jumpIf(Condition.NE, out.get(address), Constant.of(cells), loop);
        out.emit(Op.PUTC, Constant.of('\n'));
        out.ret();
    }

    private void printRegister(Builder out, List<Parameter> values) {
        out.emit(Op.PUTS, values.get(0));
        for (int special : new int[] {Hw1Machine.UNDEFINED, Hw1Machine.OVERFLOWED}) {
            out.when(Condition.EQ, values.get(1), Constant.of(special), () -> {
                out.emit(Op.PUTC, Constant.of(special == Hw1Machine.UNDEFINED ? '?' : '*'));
                out.ret();
            });
        }
        out.emit(Op.PUTI, values.get(1));
        out.ret();
    }
}
