package workbench.frontend;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import workbench.frontend.text.Diagnostics;
import workbench.runtime.Cause;
import workbench.runtime.Console;
import workbench.runtime.Outcome;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/** A program of functions rather than of addresses. It has no machine state, so an engine runs it from start to end. */
public interface StructuredProgram extends Program {
    /** Warns of what is allowed, but is unlikely to be meant. */
    default void review(Diagnostics diagnostics) {}

    /** Runs it again, with the same input, to find what has led to its outcome. */
    default List<Cause> causes(Outcome outcome, Console console, StepCounter counter, boolean isChecked) {
        return List.of();
    }

    /** As {@link #runReference}, with each index checked against its own array. */
    default Stop runChecked(Console console, StepCounter counter) {
        return runReference(console, counter);
    }

    /** The program lowered so that a debugger can follow its calls and find its variables, if it has named ones. */
    default Optional<DebugInfo.Build> lowerForDebugging() {
        return Optional.empty();
    }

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
