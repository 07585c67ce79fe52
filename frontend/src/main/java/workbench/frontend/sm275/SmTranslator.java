package workbench.frontend.sm275;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.frontend.machine.Flow;
import workbench.frontend.machine.InstructionTranslator;
import workbench.frontend.machine.StateFunction;
import workbench.frontend.machine.Translation;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.sm275.SmInstruction;
import workbench.runtime.sm275.SmMachine;
import workbench.runtime.sm275.SmOp;

/** Lowers the lines of an SM-275 script. */
final class SmTranslator extends InstructionTranslator {
    private static final Constant UNDEFINED = Constant.of(SmMachine.UNDEFINED);

    private final List<SmInstruction> script;

    SmTranslator(List<SmInstruction> script) {
        this.script = script;
    }

    @Override
    public int addressCount() {
        return script.size();
    }

    @Override
    public @Nullable Flow flow(int address) {
        if (address < 0 || address >= script.size()) {
            return null;
        }
        return script.get(address).op() == SmOp.QUIT ? Flow.NOWHERE : Flow.to(address + 1);
    }

    @Override
    protected Reason reasonOutside() {
        return Reason.HALT;
    }

    @Override
    protected boolean translate(int address, Translation code) {
        SmInstruction line = script.get(address);
        StateFunction state = code.state();
        code.beforeEffect();
        switch (line.op()) {
            case READ -> {
                state.set(line.y(), SmMachine.isInRange(line.x()) ? Constant.of(line.x()) : UNDEFINED);
                state.set(SmMachine.OF, Constant.of(!SmMachine.isInRange(line.x())));
            }
            case WRITE -> print(state.get(line.x()), '\n', state);
            case MOVE -> state.set(line.y(), state.get(line.x()));
            case ADD, SUB, MULT, DIV, MOD, COMP ->
                calculate(line.op(), state.get(line.x()), state.get(line.y()), state);
            case PRINTS -> {
                for (int place = 0; place < SmMachine.NAMES.size(); place++) {
                    print(state.get(place), place == SmMachine.OF ? '\n' : '\t', state);
                }
                state.print(SmMachine.LEGEND);
            }
            case QUIT -> code.halt(1, state.ir().stopping(Reason.HALT));
            case WRONG -> state.print("???\n");
        }
        return line.op() != SmOp.QUIT;
    }

    private static void calculate(SmOp op, Value x, Value y, StateFunction state) {
        Builder ir = state.ir();
        Block done = new Block();
        state.set(SmMachine.ZF, 0);
        state.set(SmMachine.SF, 0);
        state.set(SmMachine.OF, 0);
        if (op != SmOp.COMP) {
            state.set(SmMachine.R0, UNDEFINED);
        }
        ir.jumpIf(Condition.EQ, x, UNDEFINED, done);
        ir.jumpIf(Condition.EQ, y, UNDEFINED, done);
        if (op == SmOp.COMP) {
            state.set(SmMachine.ZF, ir.compare(Condition.EQ, x, y));
            state.set(SmMachine.SF, ir.compare(Condition.GT, x, y));
        } else {
            state.set(SmMachine.OF, 1);
            if (op == SmOp.DIV || op == SmOp.MOD) {
                ir.jumpIf(Condition.EQ, y, Constant.ZERO, done);
            }
            Value result = switch (op) {
                case ADD -> ir.add(x, y);
                case SUB -> ir.sub(y, x);
                case MULT -> ir.emit(Op.MUL, x, y);
                default -> ir.emit(op == SmOp.DIV ? Op.DIV : Op.MOD, x, y);
            };
            ir.jumpIf(
                    Condition.UGT, ir.add(result, -Byte.MIN_VALUE), Constant.of(Byte.MAX_VALUE - Byte.MIN_VALUE), done);
            state.set(SmMachine.R0, result);
            state.set(SmMachine.ZF, ir.compare(Condition.EQ, result, Constant.ZERO));
            state.set(SmMachine.SF, ir.compare(Condition.LT, result, Constant.ZERO));
            state.set(SmMachine.OF, 0);
        }
        ir.enter(done);
    }

    private static void print(Value value, char after, StateFunction state) {
        Function print = state.helper("print_value", 2, false, (ir, in) -> {
            ir.when(Condition.EQ, in.get(0), UNDEFINED, () -> ir.emit(Op.PUTC, Constant.of('?')));
            ir.when(Condition.NE, in.get(0), UNDEFINED, () -> ir.emit(Op.PUTI, in.get(0)));
            ir.emit(Op.PUTC, in.get(1));
            ir.ret();
        });
        state.ir().call(print, List.of(value, Constant.of(after)));
    }
}
