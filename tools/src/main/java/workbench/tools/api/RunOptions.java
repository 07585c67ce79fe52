package workbench.tools.api;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** How to run a program. Each {@code with} method returns a changed copy. */
public final class RunOptions {
    /** No input, the language's own step limit, and at most 16 MiB of output. */
    public static final RunOptions DEFAULT = new RunOptions("", OptionalLong.empty(), 16 << 20, "auto", List.of());

    final String input;
    final OptionalLong maxSteps;
    final int maxOutput;
    final String engine;
    final List<String> settings;

    private RunOptions(String input, OptionalLong maxSteps, int maxOutput, String engine, List<String> settings) {
        this.input = input;
        this.maxSteps = maxSteps;
        this.maxOutput = maxOutput;
        this.engine = engine;
        this.settings = settings;
    }

    /**
     * Gives the program its input.
     *
     * @param text all that it can read
     * @return a copy with that change
     */
    public RunOptions withInput(String text) {
        return new RunOptions(text, maxSteps, maxOutput, engine, settings);
    }

    /**
     * Replaces the language's own step limit. Interrupting the calling thread stops a run too.
     *
     * @param steps the limit, or 0 for none
     * @return a copy with that change
     * @throws IllegalArgumentException if it is negative
     */
    public RunOptions withMaxSteps(long steps) {
        return new RunOptions(input, OptionalLong.of(notNegative(steps)), maxOutput, engine, settings);
    }

    /**
     * Limits the output. A run that prints more stops with {@link StopReason#OUTPUT_LIMIT}.
     *
     * @param bytes the limit, in bytes of UTF-8
     * @return a copy with that change
     * @throws IllegalArgumentException if it is negative
     */
    public RunOptions withMaxOutput(int bytes) {
        return new RunOptions(input, maxSteps, (int) notNegative(bytes), engine, settings);
    }

    /**
     * Chooses the engine by name. A wrong name makes the run throw.
     *
     * @param name a name that {@code --engine} takes
     * @return a copy with that change
     */
    public RunOptions withEngine(String name) {
        return new RunOptions(input, maxSteps, maxOutput, name, settings);
    }

    /**
     * Chooses the engine.
     *
     * @param engine what is to run the program
     * @return a copy with that change
     */
    public RunOptions withEngine(RunEngine engine) {
        return withEngine(engine.text());
    }

    /**
     * Sets a place of a machine before the run. A place that the machine lacks makes the run throw.
     *
     * @param place a register, a label or an address, as {@code --set} takes it
     * @param value what it is to hold
     * @return a copy with that change
     */
    public RunOptions withSetting(String place, int value) {
        return withSetting(place, (long) value);
    }

    /**
     * Sets a place of up to 64 bits before the run. A place that the machine lacks, or that cannot hold the value, makes the run throw.
     *
     * @param place a register, a label or an address, as {@code --set} takes it
     * @param value what it is to hold
     * @return a copy with that change
     */
    public RunOptions withSetting(String place, long value) {
        return new RunOptions(
                input,
                maxSteps,
                maxOutput,
                engine,
                Stream.concat(settings.stream(), Stream.of(place + "=" + value)).toList());
    }

    private static long notNegative(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("a limit cannot be negative: " + limit);
        }
        return limit;
    }
}
