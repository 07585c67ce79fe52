package workbench.ir.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import workbench.ir.Builder;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Parameter;

/** The routines that a module has linked. Each is written, once, when it is first asked for. */
final class Routines {
    static final Set<Op> IMPLEMENTED = Set.of(
            Op.PUTS, Op.PUTI, Op.MUL, Op.DIV, Op.MOD, Op.UDIV, Op.UMOD, Op.MULH, Op.UMULH, Op.AND, Op.OR, Op.XOR,
            Op.SHL, Op.SHR, Op.SAR, Op.BR);

    private final IrModule module;
    private final boolean unrollsDigits;
    private final Map<String, Function> linked = new HashMap<>();

    Routines(IrModule module, boolean unrollsDigits) {
        this.unrollsDigits = unrollsDigits;
        this.module = module;
    }

    Function implementing(Op op) {
        return switch (op) {
            case PUTS -> get("print_string", 1, (ir, in) -> PrintRoutines.string(ir, in.get(0)));
            case PUTI ->
                get("print_number", 1, (ir, in) -> {
                    if (unrollsDigits) {
                        PrintRoutines.unrolledNumber(ir, in.get(0), implementing(op));
                    } else {
                        PrintRoutines.number(ir, in.get(0), digits());
                    }
                });
            case AND -> get("bitwise_and", 2, (ir, in) -> ArithmeticRoutines.and(ir, in.get(0), in.get(1)));
            case MUL -> get("multiply", 2, (ir, in) -> ArithmeticRoutines.multiply(ir, in.get(0), in.get(1)));
            case DIV -> get("divide", 2, (ir, in) -> ArithmeticRoutines.divide(ir, in.get(0), in.get(1), true));
            case MOD -> get("remainder", 2, (ir, in) -> ArithmeticRoutines.divide(ir, in.get(0), in.get(1), false));
            case UDIV ->
                get("divide_unsigned", 2, (ir, in) -> BitRoutines.divideUnsigned(ir, in.get(0), in.get(1), true));
            case UMOD ->
                get("remainder_unsigned", 2, (ir, in) -> BitRoutines.divideUnsigned(ir, in.get(0), in.get(1), false));
            case MULH -> get("multiply_high", 2, (ir, in) -> BitRoutines.multiplyHigh(ir, in.get(0), in.get(1), true));
            case UMULH ->
                get("multiply_high_unsigned", 2, (ir, in) -> BitRoutines.multiplyHigh(ir, in.get(0), in.get(1), false));
            case OR -> get("bitwise_or", 2, (ir, in) -> BitRoutines.or(ir, in.get(0), in.get(1), false));
            case XOR -> get("bitwise_xor", 2, (ir, in) -> BitRoutines.or(ir, in.get(0), in.get(1), true));
            case SHL -> get("shift_left", 2, (ir, in) -> BitRoutines.shiftLeft(ir, in.get(0), in.get(1)));
            case SHR -> get("shift_right", 2, (ir, in) -> BitRoutines.shiftRight(ir, in.get(0), in.get(1), false));
            case SAR ->
                get("shift_right_signed", 2, (ir, in) -> BitRoutines.shiftRight(ir, in.get(0), in.get(1), true));
            case BR -> get("less", 2, (ir, in) -> ArithmeticRoutines.less(ir, in.get(0), in.get(1)));
            default -> throw new IllegalArgumentException("there is no routine for " + op);
        };
    }

    private Function digits() {
        return get("print_digits", 1, (ir, in) -> PrintRoutines.digits(ir, in.get(0), digits()));
    }

    private Function get(String name, int parameters, BiConsumer<Builder, List<Parameter>> body) {
        Function routine = linked.get(name);
        if (routine == null) {
            routine = module.addFunction(name, parameters, true);
            linked.put(name, routine);
            Builder ir = new Builder(routine);
            body.accept(ir, routine.parameters());
            ir.finish();
        }
        return routine;
    }
}
