package workbench.translate.described;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import workbench.runtime.effect.Action;
import workbench.runtime.effect.Assignment;
import workbench.runtime.effect.Control;
import workbench.runtime.effect.Effect;
import workbench.runtime.effect.Expression;
import workbench.translate.Flow;

/** The addresses at which a run can go on after a specialized effect. */
final class Exits {
    private final int following;
    private Set<Integer> targets = new LinkedHashSet<>();
    private boolean isComputed;
    private Flow.Linkage linkage = Flow.Linkage.NONE;

    Exits(Effect effect, int following) {
        this.following = following;
        targets.add(following);
        follow(effect);
    }

    boolean fallsThrough() {
        return targets.contains(following);
    }

    boolean isComputed() {
        return isComputed;
    }

    /** The known addresses, apart from the one that follows. */
    List<Integer> jumps() {
        List<Integer> jumps = new ArrayList<>(targets);
        jumps.remove(Integer.valueOf(following));
        return jumps;
    }

    /** Takes its computed jumps to go where they do in the same effect when more is known. */
    void predictFrom(Exits informed) {
        if (!informed.isComputed && !informed.jumps().isEmpty()) {
            targets.addAll(informed.jumps());
            isComputed = false;
        }
    }

    Flow flow() {
        List<Integer> successors = jumps();
        if (fallsThrough()) {
            successors.add(0, following);
        }
        return new Flow(
                successors, isComputed, isComputed || linkage == Flow.Linkage.CALL ? linkage : Flow.Linkage.NONE);
    }

    private void follow(Effect effect) {
        if (effect instanceof Control.If choice) {
            followEither(choice.condition(), choice.then(), choice.otherwise());
            return;
        } else if (effect instanceof Control.While loop) {
            followEither(loop.condition(), loop.body(), Effect.nothing());
            return;
        }
        for (Effect part : effect.parts()) {
            follow(part);
        }
        if (effect instanceof Action.Halt || effect instanceof Action.Fault) {
            targets.clear();
            isComputed = false;
        } else if (effect instanceof Assignment.Jump jump && (isComputed || !targets.isEmpty())) {
            targets.clear();
            isComputed = !jump.target().isConstant();
            if (jump.target() instanceof Expression.Constant target) {
                targets.add((int) target.value());
            }
            linkage = switch (jump.intent()) {
                case PLAIN -> linkage;
                case CALL -> Flow.Linkage.CALL;
                case RETURN -> Flow.Linkage.RETURN;
            };
        }
    }

    private void followEither(Effect condition, Effect one, Effect other) {
        follow(condition);
        Set<Integer> before = new LinkedHashSet<>(targets);
        boolean wasComputed = isComputed;
        follow(one);
        Set<Integer> afterOne = targets;
        boolean isOneComputed = isComputed;
        targets = before;
        isComputed = wasComputed;
        follow(other);
        targets.addAll(afterOne);
        isComputed |= isOneComputed;
    }
}
