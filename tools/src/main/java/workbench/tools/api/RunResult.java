package workbench.tools.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import workbench.runtime.StepCounter;
import workbench.tools.CommandException;
import workbench.tools.Place;
import workbench.tools.Places;

/** How a run ended, and the state that it left. */
public final class RunResult {
    private final StopReason stop;
    private final String message;
    private final OptionalInt exit;
    private final String output;
    private final StepCounter counter;
    private final Optional<Places> places;

    RunResult(
            StopReason stop,
            String message,
            OptionalInt exit,
            String output,
            StepCounter counter,
            Optional<Places> places) {
        this.stop = stop;
        this.message = message;
        this.exit = exit;
        this.output = output;
        this.counter = counter;
        this.places = places;
    }

    /**
     * Tells how the run ended, as {@code run --json} does.
     *
     * @return the {@linkplain StopReason#text text} of the {@link #stopReason}
     */
    public String stop() {
        return stop.text();
    }

    /**
     * Tells how the run ended.
     *
     * @return the kind of end
     */
    public StopReason stopReason() {
        return stop;
    }

    /**
     * Tells why the run ended.
     *
     * @return a phrase for a person to read, such as "division by zero"
     */
    public String message() {
        return message;
    }

    /**
     * Gives the exit status, on a machine whose programs have one.
     *
     * @return the status that the program ended with, which is empty if it gave none
     */
    public OptionalInt exit() {
        return exit;
    }

    /**
     * Gives the output.
     *
     * @return what {@code run} would have printed
     */
    public String output() {
        return output;
    }

    /**
     * Tells how long the run was.
     *
     * @return a machine's instructions, or a Lisp program's calls and turns of loops
     */
    public long steps() {
        return counter.steps();
    }

    /**
     * Tells how long the run was on the accumulator machine's clock.
     *
     * @return the ticks, or 0 for any other machine
     */
    public long ticks() {
        return counter.ticks;
    }

    /**
     * Reads a place of the machine as the run left it.
     *
     * @param place a register, a label or an address, as {@code --show} takes it
     * @return its value, which is empty where the course shows no number, as for {@code ?}, and where only a
     *     {@linkplain #longValue long} can hold it
     * @throws WorkbenchException if there is no such place, or the run was stopped for its output
     */
    public OptionalInt value(String place) throws WorkbenchException {
        OptionalLong value = longValue(place);
        return value.isPresent() && value.getAsLong() == (int) value.getAsLong()
                ? OptionalInt.of((int) value.getAsLong())
                : OptionalInt.empty();
    }

    /**
     * Reads a place of up to 64 bits as the run left it.
     *
     * @param place a register, a label or an address, as {@code --show} takes it
     * @return its value, which is empty where the course shows no number, as for {@code ?}
     * @throws WorkbenchException if there is no such place, or the run was stopped for its output
     */
    public OptionalLong longValue(String place) throws WorkbenchException {
        try {
            Place found = places.orElseThrow(() -> CommandException.misuse(
                            "only a machine's program that was not stopped for its output has a state"))
                    .find(place);
            return found.showsNumber() ? OptionalLong.of(found.value()) : OptionalLong.empty();
        } catch (CommandException e) {
            throw new WorkbenchException(String.valueOf(e.getMessage()), List.of());
        }
    }
}
