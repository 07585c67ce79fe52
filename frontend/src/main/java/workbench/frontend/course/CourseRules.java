package workbench.frontend.course;

import java.util.Optional;
import workbench.runtime.machine.Machine;

/**
 * Watches one run for what its course leaves open. Our machines give such a step some result, but a student's
 * simulator may give another and still be right.
 */
public interface CourseRules {
    /** Is shown the machine before each step. If the course does not define that step, says what the program does in it. */
    Optional<String> departure(Machine machine);
}
