package workbench.ir.lower;

import java.util.ArrayList;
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

    private static final int UNROLLED_DIGITS = 4;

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
        ir.when(Condition.LT, number, Constant.ZERO, () -> minusSign(ir, number, rest, written));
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

    /**
     * The same as {@link #number} in more words and less time. It prints the last four digits with no call, and enters
     * that row of prints at the first digit that the number has.
     */
    static void unrolledNumber(Builder ir, Value number, Function self) {
        ir.when(Condition.LT, number, TEN, () -> {
            ir.when(Condition.GE, number, Constant.ZERO, () -> {
                ir.emit(Op.PUTC, ir.add(number, '0'));
                ir.ret(Constant.ONE);
            });
            Builder.Variable rest = ir.variable();
            Builder.Variable written = ir.variable();
            minusSign(ir, number, rest, written);
            ir.ret(ir.add(ir.call(self, List.of(ir.get(rest))), ir.get(written)));
        });
        Builder.Variable written = ir.variable();
        List<Block> fromDigit = new ArrayList<>();
        int power = 10;
        for (; fromDigit.size() < UNROLLED_DIGITS - 1; power *= 10) {
            fromDigit.add(new Block());
            ir.set(written, Constant.of(fromDigit.size() + 1));
            ir.jumpIf(Condition.LT, number, Constant.of(power * 10), fromDigit.get(fromDigit.size() - 1));
        }
        ir.set(written, ir.add(ir.call(self, List.of(ir.apply(Op.DIV, number, power))), UNROLLED_DIGITS));
        for (int digit = fromDigit.size() - 1; digit >= 0; digit--) {
            power /= 10;
            ir.enter(fromDigit.get(digit));
            ir.emit(Op.PUTC, ir.add(ir.emit(Op.MOD, ir.apply(Op.DIV, number, power), TEN), '0'));
        }
        ir.emit(Op.PUTC, ir.add(ir.emit(Op.MOD, number, TEN), '0'));
        ir.ret(ir.get(written));
    }

    /** Prints the sign of a negative number, and gives what is left to print and how many characters were written. */
    private static void minusSign(Builder ir, Value number, Builder.Variable rest, Builder.Variable written) {
        ir.emit(Op.PUTC, Constant.of('-'));
        ir.set(written, Constant.ONE);
        ir.set(rest, ir.negate(number));
        // The least number is its own negation, so its first digit is split off.
        ir.when(Condition.LT, ir.get(rest), Constant.ZERO, () -> {
            ir.emit(Op.PUTC, Constant.of('2'));
            ir.set(written, Constant.of(2));
            ir.set(rest, Constant.of(147_483_648));
        });
    }
}
