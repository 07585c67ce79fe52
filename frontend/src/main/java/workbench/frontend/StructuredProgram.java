package workbench.frontend;

import java.util.function.Consumer;
import workbench.runtime.Console;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/** A program of functions rather than of addresses. It has no machine state, so an engine runs it from start to end. */
public interface StructuredProgram extends Program {
    /** Runs it in the plainest way there is. */
    Stop runReference(Console console, StepCounter counter);

    /** The same, telling each time that the program is about to do something that its course leaves open. */
    default Stop runReference(Console console, StepCounter counter, Consumer<String> beyondCourse) {
        return runReference(console, counter);
    }

    /** How many steps its reference interpreter takes in a small part of the time to compile it, or 0 if that is not known. */
    default long trialSteps() {
        return 0;
    }
}
