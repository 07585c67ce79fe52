package workbench.runtime.lc3101.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the hazard and forwarding units decide for one cycle.
 *
 * @param stalls whether the instruction in ID waits for the {@code lw} in EX
 * @param forwardsA the latch that EX takes its first operand from, or null if that is the one that ID has read
 * @param squashes whether the instruction in MEM is a branch that is taken
 */
public record PipelineHazards(
        boolean stalls, @Nullable Latch forwardsA, @Nullable Latch forwardsB, boolean squashes) {
    /** A value that an instruction needs, and gets from a later latch. */
    public record Forward(int register, Latch from, boolean isSecondOperand) {}

    /** Those of its forwards that the instruction in EX has a use for. */
    public List<Forward> forwards(ControlWord executing) {
        List<Forward> forwards = new ArrayList<>();
        if (forwardsA != null && executing.readsA()) {
            forwards.add(new Forward(executing.a(), forwardsA, false));
        }
        if (forwardsB != null && executing.readsB()) {
            forwards.add(new Forward(executing.b(), forwardsB, true));
        }
        return forwards;
    }
}
