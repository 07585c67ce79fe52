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

    public RunOptions withInput(String text) {
        return new RunOptions(text, maxSteps, maxOutput, engine, settings);
    }

    /** With 0 there is no limit. Interrupting the calling thread stops a run too. */
    public RunOptions withMaxSteps(long steps) {
        return new RunOptions(input, OptionalLong.of(notNegative(steps)), maxOutput, engine, settings);
    }

    /** A run that prints more stops with {@code output-limit}. */
    public RunOptions withMaxOutput(int bytes) {
        return new RunOptions(input, maxSteps, (int) notNegative(bytes), engine, settings);
    }

    /** The engine is named as {@code --engine} names it. */
    public RunOptions withEngine(String name) {
        return new RunOptions(input, maxSteps, maxOutput, name, settings);
    }

    /** Sets a register, a label's word or an address before the run. */
    public RunOptions withSetting(String place, int value) {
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
