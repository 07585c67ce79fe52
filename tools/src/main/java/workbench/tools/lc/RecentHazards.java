package workbench.tools.lc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.tools.lc.explain.HazardWording;

/** The hazards of a pipeline's last cycles, as a report says them. One of those is the likely cause of a wrong value. */
final class RecentHazards {
    /** A mistake in EX reaches a register two cycles later. */
    private static final int CYCLES_FROM_EX_TO_WB = 3;

    private final PipelineMachine machine;
    private final Deque<String> cycles = new ArrayDeque<>();

    RecentHazards(PipelineMachine machine) {
        this.machine = machine;
    }

    /** To be called before each cycle. */
    void note() {
        if (cycles.size() == CYCLES_FROM_EX_TO_WB) {
            cycles.removeFirst();
        }
        long cycle = machine.counter().steps();
        cycles.addLast(HazardWording.sentences(machine).stream()
                .map(hazard -> "\nin cycle " + cycle + ", " + hazard)
                .collect(Collectors.joining()));
    }

    /** A line for each, the latest last. */
    String lines() {
        return String.join("", cycles);
    }
}
