package workbench.tools.diff;

import java.util.Optional;
import java.util.Set;
import workbench.frontend.generate.GeneratedProgram;
import workbench.frontend.generate.Generator;
import workbench.frontend.generate.Purpose;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.tools.Choices;
import workbench.tools.CommandException;

/** Something that is compared with the reference: our own engines and targets, or someone else's tool. */
public interface Check extends AutoCloseable {
    static Check ofTool(Purpose kind, Tool tool, Criteria criteria) throws CommandException {
        if (criteria.compare() == Criteria.Compare.STATES && kind != Purpose.SIMULATOR) {
            throw CommandException.misuse("only a simulator has states to compare");
        }
        return switch (kind) {
            case ASSEMBLER -> new AssemblerCheck(tool, criteria);
            case SIMULATOR -> new SimulatorCheck(tool, criteria);
            case COMPILER -> new CompilerCheck(tool, criteria);
            case OUR_ENGINES -> throw new IllegalArgumentException("our engines are no tool");
        };
    }

    /** The programs to generate for it. */
    Purpose purpose();

    /** Our own engines get every kind of program. */
    default Criteria criteria() {
        return new Criteria(false, Criteria.Compare.TEXT, true);
    }

    /** Refuses a language whose course has no such tool, or no states to compare. */
    default Generator generatorFor(RegisteredLanguage language) throws CommandException {
        if (criteria().compare() == Criteria.Compare.STATES
                && language.definition().stateFormat().isEmpty()) {
            throw CommandException.misuse("a simulator of " + language.name()
                    + " prints no states to compare; one does for "
                    + String.join(
                            ", ",
                            language.registry()
                                    .namesOf(other -> other.stateFormat().isPresent())));
        }
        return language.definition()
                .generator(purpose())
                .orElseThrow(() ->
                        CommandException.misuse("there is no " + Choices.spelling(purpose()) + " to check for "
                                + language.name() + "; there is for "
                                + String.join(
                                        ", ",
                                        language.registry()
                                                .namesOf(other -> other.generator(purpose())
                                                        .isPresent()))));
    }

    /** Returns nothing for a program that has errors, unless judging such programs is the tool's job. */
    Optional<Comparison> compare(Sample sample) throws CommandException;

    /** Whether there is a result to compare for a program. */
    default boolean canJudge(Sample sample) {
        return true;
    }

    /** Whether a generated program is one that this is meant for. */
    default boolean accepts(Sample sample) {
        return true;
    }

    /** What a program does that the tool's course does not define, in words that follow "the program". */
    default Optional<String> departure(Sample sample) {
        return Optional.empty();
    }

    /** What a program asks of the tool. By default that is all that its text has. */
    default Set<String> features(Sample sample, GeneratedProgram generated) {
        return generated.features();
    }

    /** Whether a sample still shows an earlier disagreement. */
    default boolean shows(Row disagreement, Sample sample) throws CommandException {
        return compare(sample)
                .flatMap(Comparison::disagreement)
                .filter(disagreement::isLike)
                .isPresent();
    }

    @Override
    default void close() {}
}
