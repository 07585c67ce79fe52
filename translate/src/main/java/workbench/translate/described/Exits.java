package workbench.translate.described;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import workbench.runtime.described.Effect;
import workbench.runtime.described.Operation;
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
        Operation operation = effect.operation();
        if (operation == Operation.IF || operation == Operation.WHILE) {
            follow(effect.part(0));
            Set<Integer> before = new LinkedHashSet<>(targets);
            boolean wasComputed = isComputed;
            follow(effect.part(1));
            Set<Integer> afterFirst = targets;
            boolean isFirstComputed = isComputed;
            targets = before;
            isComputed = wasComputed;
            if (operation == Operation.IF) {
                follow(effect.part(2));
            }
            targets.addAll(afterFirst);
            isComputed |= isFirstComputed;
            return;
        }
        for (Effect part : effect.parts()) {
            follow(part);
        }
        if (operation == Operation.HALT || operation == Operation.FAULT) {
            targets.clear();
            isComputed = false;
        } else if (operation.isJump() && (isComputed || !targets.isEmpty())) {
            targets.clear();
            isComputed = !effect.part(0).isConstant();
            if (!isComputed) {
                targets.add(effect.part(0).number());
            }
            if (operation != Operation.JUMP) {
                linkage = operation == Operation.CALL ? Flow.Linkage.CALL : Flow.Linkage.RETURN;
            }
        }
    }
}
