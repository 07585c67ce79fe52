package workbench.tools.lc;

import java.util.Optional;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.lc3101.Edition;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.pipeline.Latch;
import workbench.runtime.lc3101.pipeline.PipelineMachine;
import workbench.runtime.lc3101.pipeline.StallRule;
import workbench.tools.lc.explain.HazardWording;

/**
 * The first cycle of a run that a pipeline without forwarding, stalls or squashing would get wrong.
 *
 * @param what words that follow "the program"
 */
record FirstHazard(long cycle, String what) {
    /** For a program that halts. The textbook's rule stalls wherever the other does, so the run keeps to that. */
    static Optional<FirstHazard> in(Lc3101Image image) {
        PipelineMachine machine = new PipelineMachine(
                image, Edition.CLASSIC, StallRule.TEXTBOOK, Console.unseen(""), new StepCounter(StepCounter.NO_LIMIT));
        try {
            while (true) {
                Optional<HazardWording.Note> hazard = HazardWording.notes(machine).stream()
                        .filter(FirstHazard::needsHandling)
                        .findFirst();
                if (hazard.isPresent()) {
                    long cycle = machine.counter().steps();
                    return hazard.map(note -> new FirstHazard(
                            cycle,
                            "has a hazard in cycle " + cycle + ", where " + HazardWording.named(note.subject(), machine)
                                    + " " + note.text()));
                }
                machine.step();
            }
        } catch (Stop halt) {
            return Optional.empty();
        }
    }

    private static boolean needsHandling(HazardWording.Note note) {
        return switch (note.kind()) {
            case STALL, FORWARD -> true;
            case SQUASH -> note.subject().word() != Latch.BUBBLE.word();
            case FAILED_MOVE -> false;
        };
    }
}
