package workbench.ir.lower;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Value;
import workbench.ir.pass.Pass;

/** Replaces each operation that a target lacks by a call of a routine, and adds the routines that are used. */
public final class RoutineLinking implements Pass {
    private final Set<Op> lacking;
    private final boolean unrollsDigits;

    /**
     * For a target that has these of the operations for which there are routines. One without {@link Op#BR} can only
     * branch on equality.
     */
    public RoutineLinking(Set<Op> inHardware) {
        this(inHardware, false);
    }

    /** The same, with a choice of the larger and faster routine for printing a number. */
    public RoutineLinking(Set<Op> inHardware, boolean unrollsDigits) {
        this.unrollsDigits = unrollsDigits;
        lacking = EnumSet.copyOf(Routines.IMPLEMENTED);
        lacking.removeAll(inHardware);
    }

    @Override
    public boolean run(IrModule module) {
        Routines routines = new Routines(module, unrollsDigits);
        boolean changed = false;
        // A routine joins the list when it is first used, and may need routines in its turn.
        for (int i = 0; i < module.functions().size(); i++) {
            changed |= Builder.rewrite(
                    module.functions().get(i),
                    (instruction, ir) -> lacking.contains(instruction.op()) && link(instruction, routines, ir));
        }
        return changed;
    }

    private static boolean link(Instruction instruction, Routines routines, Builder ir) {
        if (instruction.op() != Op.BR) {
            instruction.replaceWith(ir.call(routines.implementing(instruction.op()), instruction.operands()));
            return true;
        }
        Condition condition = instruction.condition();
        if (condition.isEquality()) {
            return false;
        }
        Value a = instruction.operand(0);
        Value b = instruction.operand(1);
        boolean asksLess = condition == Condition.LT || condition == Condition.GE;
        Value less;
        boolean holdsIfLess;
        if (b instanceof Constant bound && (asksLess || bound.value() < Integer.MAX_VALUE)) {
            less = ArithmeticRoutines.lessThanConstant(a, bound.value() + (asksLess ? 0 : 1), ir);
            holdsIfLess = condition == Condition.LT || condition == Condition.LE;
        } else {
            less = ir.call(routines.implementing(Op.BR), asksLess ? List.of(a, b) : List.of(b, a));
            holdsIfLess = condition == Condition.LT || condition == Condition.GT;
        }
        ir.branch(
                holdsIfLess ? Condition.NE : Condition.EQ,
                less,
                Constant.ZERO,
                instruction.edges().get(0),
                instruction.edges().get(1));
        return true;
    }
}
