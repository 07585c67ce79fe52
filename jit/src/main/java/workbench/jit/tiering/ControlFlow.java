package workbench.jit.tiering;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import workbench.translate.AddressSet;
import workbench.translate.Flow;
import workbench.translate.Translator;

/**
 * A running program's control flow: what its words say, with what its profile adds.
 *
 * @param pairsCalls if false, calls and returns are taken for plain jumps
 */
record ControlFlow(Translator translator, Profile profile, boolean pairsCalls) {
    ControlFlow withCallsAsJumps() {
        return new ControlFlow(translator, profile, false);
    }

    boolean isInstruction(int address) {
        return translator.codeRange().contains(address) && translator.flow(address) != null;
    }

    boolean isCall(int address) {
        return pairsCalls && profile.isCall(address, flow(address));
    }

    boolean isReturn(int address) {
        return pairsCalls && profile.isReturn(address, flow(address));
    }

    /** Where control goes next within a routine. For a call that is the instruction after it. */
    List<Integer> successors(int address) {
        return isCall(address) ? List.of(translator.next(address)) : isReturn(address) ? List.of() : targets(address);
    }

    /** The routines that an instruction calls. */
    List<Integer> callees(int address) {
        if (!isCall(address)) {
            return List.of();
        }
        List<Integer> callees = new ArrayList<>(targets(address));
        callees.remove(Integer.valueOf(translator.next(address)));
        return callees;
    }

    private List<Integer> targets(int address) {
        AddressSet computed = profile.computedTargets(address);
        if (computed.isEmpty()) {
            return flow(address).successors();
        }
        List<Integer> targets = new ArrayList<>(flow(address).successors());
        for (int target : computed.toArray()) {
            targets.add(target);
        }
        return targets;
    }

    private Flow flow(int address) {
        return requireNonNull(translator.flow(address));
    }
}
