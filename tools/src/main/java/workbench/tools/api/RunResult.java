package workbench.tools.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import workbench.runtime.StepCounter;
import workbench.tools.CommandException;
import workbench.tools.Place;
import workbench.tools.Places;

/** How a run ended, and the state that it left. */
public final class RunResult {
    private final String stop;
    private final String message;
    private final String output;
    private final StepCounter counter;
    private final Optional<Places> places;

    RunResult(String stop, String message, String output, StepCounter counter, Optional<Places> places) {
        this.stop = stop;
        this.message = message;
        this.output = output;
        this.counter = counter;
        this.places = places;
    }

    /** {@code halt}, {@code end-of-input}, {@code fault}, {@code step-limit}, {@code output-limit} or {@code interrupted}. */
    public String stop() {
        return stop;
    }

    public String message() {
        return message;
    }

    /** What {@code run} would have printed. */
    public String output() {
        return output;
    }

    public long steps() {
        return counter.steps();
    }

    /** The accumulator machine's ticks. Other machines have none. */
    public long ticks() {
        return counter.ticks;
    }

    /** The value of a register, a label's word or an address. It is empty where the course shows no number, as for {@code ?}. */
    public OptionalInt value(String place) throws WorkbenchException {
        try {
            Place found = places.orElseThrow(() -> CommandException.misuse(
                            "only a machine's program that was not stopped for its output has a state"))
                    .find(place);
            return found.text().equals(Integer.toString(found.value()))
                    ? OptionalInt.of(found.value())
                    : OptionalInt.empty();
        } catch (CommandException e) {
            throw new WorkbenchException(String.valueOf(e.getMessage()), List.of());
        }
    }
}
