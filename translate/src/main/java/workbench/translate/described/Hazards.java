package workbench.translate.described;

import workbench.runtime.described.Effect;
import workbench.runtime.described.Operation;

/** What an effect may do beside giving a value. Each answer errs on the safe side. */
final class Hazards {
    private Hazards() {}

    /** Whether nothing is lost if an effect whose value is not needed is left out. */
    static boolean isPure(Effect effect) {
        for (Effect part : effect.parts()) {
            if (!isPure(part)) {
                return false;
            }
        }
        return switch (effect.operation()) {
            case CONSTANT, HERE, NEXT, LOCAL, VARIABLE, REGISTER, SIGN_EXTEND, IF, SEQUENCE -> true;
            default -> effect.operation().isBinary() && !mayLeaveItself(effect);
        };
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
        return switch (effect.operation()) {
            case LOAD, STORE, PRINT_CHARACTER, HALT, FAULT, RARELY -> true;
            default ->
                effect.operation().isDivision()
                        && !(effect.part(1).isConstant() && !effect.part(1).is(0));
        };
    }

    static boolean hasInputOrOutput(Effect effect) {
        return effect.contains(Operation.READ)
                || effect.contains(Operation.PRINT)
                || effect.contains(Operation.PRINT_CHARACTER);
    }

    /** Whether it is a loop that cannot be taken back once it has begun. */
    static boolean isIrreversibleLoop(Effect effect) {
        return effect.operation() == Operation.WHILE && (effect.contains(Operation.STORE) || hasInputOrOutput(effect));
    }

    static boolean hasJump(Effect effect) {
        return effect.contains(Operation.JUMP) || effect.contains(Operation.CALL) || effect.contains(Operation.RETURN);
    }
}
