package workbench.ir.lower;

import java.util.List;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Op;
import workbench.ir.Value;

/** Printing in terms of {@code putc}. Each routine returns how many characters it wrote. */
final class PrintRoutines {
    private static final Constant TEN = Constant.of(10);

    private PrintRoutines() {}

    static void string(Builder ir, Value start) {
        Builder.Variable at = ir.variable(start);
        Block done = new Block();
        Block loop = ir.enter(new Block());
        Value character = ir.emit(Op.PEEK, ir.get(at));
        ir.jumpIf(Condition.EQ, character, Constant.ZERO, done);
        ir.emit(Op.PUTC, character);
        ir.set(at, ir.add(ir.get(at), 1));
        ir.jump(loop);
        ir.at(done);
        ir.ret(ir.sub(ir.get(at), start));
    }

    /** Never divides a negative number, which the accumulator course's own simulator cannot do. */
    static void number(Builder ir, Value number, Function digits) {
        Builder.Variable rest = ir.variable(number);
        Builder.Variable written = ir.variable(Constant.ZERO);
        ir.when(Condition.LT, number, Constant.ZERO, () -> {
            ir.emit(Op.PUTC, Constant.of('-'));
            ir.set(written, Constant.ONE);
            ir.set(rest, ir.negate(number));
            // The least number is its own negation, so its first digit is split off.
            ir.when(Condition.LT, ir.get(rest), Constant.ZERO, () -> {
                ir.emit(Op.PUTC, Constant.of('2'));
                ir.set(written, Constant.of(2));
                ir.set(rest, Constant.of(147_483_648));
            });
        });
        ir.ret(ir.add(ir.call(digits, List.of(ir.get(rest))), ir.get(written)));
    }

    /** Prints a number that is not negative. The stack holds the digits that are still to come. */
    static void digits(Builder ir, Value number, Function self) {
        ir.when(Condition.LT, number, TEN, () -> {
            ir.emit(Op.PUTC, ir.add(number, '0'));
            ir.ret(Constant.ONE);
        });
        Value before = ir.call(self, List.of(ir.emit(Op.DIV, number, TEN)));
        ir.emit(Op.PUTC, ir.add(ir.emit(Op.MOD, number, TEN), '0'));
        ir.ret(ir.add(before, 1));
    }
}
