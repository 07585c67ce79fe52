package workbench.translate.acc;

import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.runtime.acc.AccMachine;
import workbench.runtime.acc.AccOp;
import workbench.translate.RegisterFile;
import workbench.translate.StateFunction;
import workbench.translate.Translation;

/**
 * The flags, kept as the two values that were last compared. A jump then compares them itself, and {@code flr} is only
 * worked out when the interpreter is going to look at it.
 */
final class AccFlags {
    private static final int LEFT = AccMachine.REGISTER_COUNT;
    private static final int RIGHT = LEFT + 1;
    private static final int COMPARED = LEFT + 2;

    private AccFlags() {}

    static void compare(Value left, Value right, StateFunction state) {
        state.set(LEFT, left);
        state.set(RIGHT, right);
        state.set(COMPARED, 1);
    }

    static void whenTaken(AccOp jump, Translation code, Runnable taken) {
        Condition condition = jump == AccOp.JME ? Condition.EQ : jump == AccOp.JMG ? Condition.GT : Condition.GE;
        code.when(condition, code.state().get(LEFT), code.state().get(RIGHT), taken);
    }

    /** Chooses a value that compares with 0 as {@code flr} says. */
    static void unpack(RegisterFile state) {
        Builder ir = state.ir();
        Value flags = state.get(AccMachine.FLR);
        Value negative = ir.compare(Condition.NE, ir.and(flags, Constant.of(AccMachine.NEGATIVE)), Constant.ZERO);
        Value overflow = ir.compare(Condition.NE, ir.and(flags, Constant.of(AccMachine.OVERFLOW)), Constant.ZERO);
        state.set(LEFT, 1);
        ir.when(Condition.NE, negative, overflow, () -> state.set(LEFT, -1));
        ir.when(Condition.NE, ir.and(flags, Constant.of(AccMachine.ZERO)), Constant.ZERO, () -> state.set(LEFT, 0));
    }

    static void pack(RegisterFile state) {
        Builder ir = state.ir();
        ir.when(Condition.NE, state.get(COMPARED), Constant.ZERO, () -> {
            Value left = state.get(LEFT);
            Value right = state.get(RIGHT);
            Value negative = ir.compare(Condition.LT, ir.sub(left, right), Constant.ZERO);
            Value overflow = ir.compare(Condition.NE, negative, ir.compare(Condition.LT, left, right));
            Value flags = ir.compare(Condition.UGE, left, right);
            flags = ir.add(flags, ir.emit(Op.MUL, overflow, Constant.of(AccMachine.OVERFLOW)));
            flags = ir.add(flags, ir.emit(Op.MUL, ir.compare(Condition.EQ, left, right), Constant.of(AccMachine.ZERO)));
            state.set(AccMachine.FLR, ir.add(flags, ir.emit(Op.MUL, negative, Constant.of(AccMachine.NEGATIVE))));
        });
    }
}
