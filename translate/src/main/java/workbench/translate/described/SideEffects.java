package workbench.translate.described;

import java.util.List;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;

/** What an effect may do beside giving a value. Each answer errs on the safe side. */
final class SideEffects {
    private SideEffects() {}

    /** Whether nothing is lost if an effect whose value is not needed is left out. */
    static boolean isPure(Effect effect) {
        boolean onlyComputes =
                effect instanceof Expression || effect instanceof Control.If || effect instanceof Control.Sequence;
        if (!onlyComputes || mayLeaveItself(effect)) {
            return false;
        }
        for (Effect part : effect.parts()) {
            if (!isPure(part)) {
                return false;
            }
        }
        return true;
    }

    /** Whether compiled code may have to leave its instruction to the interpreter within an effect. */
    static boolean mayLeave(Effect effect) {
        for (Effect part : effect.parts()) {
            if (mayLeave(part)) {
                return true;
            }
        }
        return mayLeaveItself(effect);
    }

    /** The same, once the effect's parts have been worked out. */
    static boolean mayLeaveItself(Effect effect) {
        if (effect instanceof Expression.Binary binary) {
            return binary.operator().isDivision()
                    && (!binary.right().isConstant() || binary.right().is(0));
        }
        return effect instanceof Control.Rarely
                || (effect instanceof Action && !(effect instanceof Action.Read || effect instanceof Action.Print));
    }

    static boolean isInputOrOutput(Effect effect) {
        return effect instanceof Action.Read
                || effect instanceof Action.Print
                || effect instanceof Action.PrintCharacter;
    }

    static boolean hasInputOrOutput(Effect effect) {
        for (Effect part : effect.parts()) {
            if (hasInputOrOutput(part)) {
                return true;
            }
        }
        return isInputOrOutput(effect);
    }

    /** Whether it is a loop that cannot be taken back once it has begun. */
    static boolean isIrreversibleLoop(Effect effect) {
        return effect instanceof Control.While && (effect.contains(Action.Store.class) || hasInputOrOutput(effect));
    }

    /** The most stores, reads and prints that one path through an effect has. A loop counts as two rounds. */
    static int mostIrreversibleActions(Effect effect) {
        if (effect instanceof Control.If choice) {
            return mostIrreversibleActions(choice.condition())
                    + Math.max(mostIrreversibleActions(choice.then()), mostIrreversibleActions(choice.otherwise()));
        }
        int count = effect instanceof Action.Store || isInputOrOutput(effect) ? 1 : 0;
        for (Effect part : effect.parts()) {
            count += mostIrreversibleActions(part);
        }
        return effect instanceof Control.While && count > 0 ? count + 1 : count;
    }

    /** Whether some jump is not the last thing on its path. */
    static boolean jumpsEarly(Effect effect) {
        List<Effect> parts = effect.parts();
        for (int i = 0; i < parts.size(); i++) {
            boolean isLast = effect instanceof Control.If
                    ? i > 0
                    : (effect instanceof Control.Sequence || effect instanceof Control.Rarely) && i == parts.size() - 1;
            if (isLast ? jumpsEarly(parts.get(i)) : parts.get(i).contains(Assignment.Jump.class)) {
                return true;
            }
        }
        return false;
    }
}
