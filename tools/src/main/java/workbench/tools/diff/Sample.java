package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.OptionalLong;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.tools.ReadResult;

/**
 * A program to compare, with its input.
 *
 * @param maxSteps the limit for the reference run, if the user has chosen one
 * @param defaultSteps the limit otherwise, for a language that has none of its own
 */
public record Sample(
        Source source,
        RegisteredLanguage language,
        ReadOptions options,
        byte[] input,
        OptionalLong maxSteps,
        long defaultSteps) {
    /** Enough for any homework, and an endless program is still compared within seconds as far as it got. */
    public static final long DEFAULT_STEPS = 10_000_000;

    public Sample(Source source, RegisteredLanguage language, String input) {
        this(source, language, ReadOptions.DEFAULT, input.getBytes(UTF_8), OptionalLong.empty(), DEFAULT_STEPS);
    }

    public ReadResult read() {
        return ReadResult.of(source, language, options);
    }

    /** Whether the reference interpreter takes all the steps that it may. */
    public boolean reachesLimit() {
        return read().program()
                .flatMap(program -> Oracle.of(program, this))
                .map(oracle -> oracle.reference().reason())
                .filter(reason -> reason == Reason.STEP_LIMIT || reason == Reason.QUOTA_USED)
                .isPresent();
    }

    ReadResult readStrictly() {
        return ReadResult.of(source, language, new ReadOptions(true, options.memorySize()));
    }

    Sample withoutOurComments() {
        return new Sample(
                language.definition().withoutOurComments(source), language, options, input, maxSteps, defaultSteps);
    }

    /** What the course's own tools would reject in it, worded to follow "the program". */
    Optional<String> strictError() {
        ReadResult readResult = readStrictly();
        return readResult.program().isPresent()
                ? Optional.empty()
                : Optional.of("does not pass `check --strict` (" + readResult.firstError() + ")");
    }

    OptionalLong limitFor(Program program) {
        return maxSteps.isPresent() || program.limit().steps() != StepCounter.NO_LIMIT
                ? maxSteps
                : OptionalLong.of(defaultSteps);
    }
}
