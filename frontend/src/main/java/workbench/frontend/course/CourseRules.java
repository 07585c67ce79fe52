package workbench.frontend.course;

import java.util.Optional;
import workbench.runtime.Stop;
import workbench.runtime.machine.Machine;

/**
 * Watches one run for what its course leaves open. Our machines give such a step some result, but a student's
 * simulator may give another and still be right.
 */
public interface CourseRules {
    /** Is told what shows only while a step is under way. */
    interface Watcher {
        void departs(String what);

        /** The machine is about to print a text that each simulator words in its own way. */
        default void prompts(String text) {}
    }

    /** Is shown the machine before each step. If the course does not define that step, says what the program does in it. */
    Optional<String> departure(Machine machine);

    /** The same, for the way in which a run has ended. */
    default Optional<String> departure(Stop stop) {
        return Optional.empty();
    }

    /** Is shown the machine before its first step. */
    default void watch(Machine machine, Watcher watcher) {}
}
