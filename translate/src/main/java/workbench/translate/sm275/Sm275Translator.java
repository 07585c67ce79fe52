package workbench.translate.sm275;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Segment;
import workbench.runtime.sm275.Sm275Instruction;
import workbench.runtime.sm275.Sm275Machine;
import workbench.runtime.sm275.Sm275Op;
import workbench.translate.Flow;
import workbench.translate.InstructionTranslator;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/** Lowers the lines of an SM-275 script. */
public final class Sm275Translator extends InstructionTranslator {
    private static final Constant UNDEFINED = Constant.of(Sm275Machine.UNDEFINED);

    private final List<Sm275Instruction> script;

    public Sm275Translator(List<Sm275Instruction> script) {
        this.script = script;
    }

    @Override
    public AddressRange codeRange() {
        return AddressRange.first(script.size());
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
        if (address < 0 || address >= script.size()) {
            return null;
        }
        return script.get(address).op() == Sm275Op.QUIT ? Flow.NOWHERE : Flow.to(address + 1);
    }

    @Override
    protected Reason reasonOutside() {
        return Reason.HALT;
    }

    @Override
    protected boolean translate(int address, Translation code) {
        Sm275Instruction line = script.get(address);
        StateFunction state = code.state();
        code.beforeEffect();
        switch (line.op()) {
            case READ -> {
                state.set(line.y(), Sm275Machine.isInRange(line.x()) ? Constant.of(line.x()) : UNDEFINED);
                state.set(Sm275Machine.OF, Constant.of(!Sm275Machine.isInRange(line.x())));
            }
            case WRITE -> print(state.get(line.x()), '\n', state);
            case MOVE -> state.set(line.y(), state.get(line.x()));
            case ADD, SUB, MULT, DIV, MOD, COMP ->
                calculate(line.op(), state.get(line.x()), state.get(line.y()), state);
            case PRINTS -> {
                for (int place = 0; place < Sm275Machine.NAMES.size(); place++) {
                    print(state.get(place), place == Sm275Machine.OF ? '\n' : '\t', state);
                }
                state.print(Sm275Machine.LEGEND);
            }
            case QUIT -> code.halt(1, state.ir().stopping(Reason.HALT));
            case WRONG -> state.print("???\n");
        }
        return line.op() != Sm275Op.QUIT;
    }

    private static void calculate(Sm275Op op, Value x, Value y, StateFunction state) {
        Builder ir = state.ir();
        Block done = new Block();
        state.set(Sm275Machine.ZF, 0);
        state.set(Sm275Machine.SF, 0);
        state.set(Sm275Machine.OF, 0);
        if (op != Sm275Op.COMP) {
            state.set(Sm275Machine.R0, UNDEFINED);
        }
        ir.jumpIf(Condition.EQ, x, UNDEFINED, done);
        ir.jumpIf(Condition.EQ, y, UNDEFINED, done);
        if (op == Sm275Op.COMP) {
            state.set(Sm275Machine.ZF, ir.compare(Condition.EQ, x, y));
            state.set(Sm275Machine.SF, ir.compare(Condition.GT, x, y));
        } else {
            state.set(Sm275Machine.OF, 1);
            if (op == Sm275Op.DIV || op == Sm275Op.MOD) {
                ir.jumpIf(Condition.EQ, y, Constant.ZERO, done);
            }
            Value result = switch (op) {
                case ADD -> ir.add(x, y);
                case SUB -> ir.sub(y, x);
                case MULT -> ir.emit(Op.MUL, x, y);
                default -> ir.emit(op == Sm275Op.DIV ? Op.DIV : Op.MOD, x, y);
            };
            ir.jumpIf(
                    Condition.UGT, ir.add(result, -Byte.MIN_VALUE), Constant.of(Byte.MAX_VALUE - Byte.MIN_VALUE), done);
            state.set(Sm275Machine.R0, result);
            state.set(Sm275Machine.ZF, ir.compare(Condition.EQ, result, Constant.ZERO));
            state.set(Sm275Machine.SF, ir.compare(Condition.LT, result, Constant.ZERO));
            state.set(Sm275Machine.OF, 0);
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
