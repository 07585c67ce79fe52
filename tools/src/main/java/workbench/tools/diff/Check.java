package workbench.tools.diff;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Diagnostics;
import workbench.generate.GeneratedProgram;
import workbench.generate.Generator;
import workbench.generate.registry.Generators;
import workbench.tools.Choices;
import workbench.tools.CommandException;

/** Something that is compared with the reference: our own engines and targets, or someone else's tool. */
public interface Check extends AutoCloseable {
    static Check ofTool(Purpose kind, Tool tool, Criteria criteria) throws CommandException {
        if (criteria.compare() == Criteria.Compare.STATES && kind != Purpose.SIMULATOR) {
            throw CommandException.misuse("only a simulator has states to compare");
        }
        if (criteria.syllabus().errors().isPresent()
                && (kind != Purpose.ASSEMBLER
                        || criteria.project()
                                .filter(CourseProject::takesObjects)
                                .isPresent())) {
            throw CommandException.misuse("the errors to catch can be chosen only for an assembler");
        } else if (!criteria.syllabus().hasHazards()
                && criteria.project().filter(CourseProject::hasHazards).isEmpty()) {
            throw CommandException.misuse("only a pipeline has hazards to leave out");
        } else if (criteria.project().isPresent()) {
            return criteria.project().get().check(kind, tool, criteria);
        }
        return switch (kind) {
            case ASSEMBLER -> new AssemblerCheck(tool, criteria);
            case SIMULATOR -> new SimulatorCheck(tool, criteria);
            case COMPILER -> new CompilerCheck(tool, criteria);
            case OUR_ENGINES -> throw new IllegalArgumentException("our engines are no tool");
        };
    }

    /** The purpose of a tool's programs, by the word for the tool. A linker's are not run, as an assembler's are not. */
    static Purpose purposeOf(String tool) {
        return tool.equals("linker") ? Purpose.ASSEMBLER : Purpose.valueOf(tool.toUpperCase(Locale.ROOT));
    }

    /** The programs to generate for it. */
    Purpose purpose();

    /** Our own engines get every kind of program. */
    default Criteria criteria() {
        return new Criteria(false, Criteria.Compare.TEXT, true);
    }

    /** Refuses a language whose course has no such tool, no states to compare, or not the chosen instructions. */
    default Generator generatorFor(RegisteredLanguage language) throws CommandException {
        Generator generator = generator(language);
        ChosenInstructions.requireKnown(language, this);
        return generator;
    }

    /** The same, before the instructions are looked at. */
    default Generator generator(RegisteredLanguage language) throws CommandException {
        if (criteria().compare() == Criteria.Compare.STATES
                && language.definition().stateFormat().isEmpty()) {
            throw CommandException.misuse("a simulator of " + language.name()
                    + " prints no states to compare; one does for "
                    + String.join(
                            ", ",
                            language.registry()
                                    .namesOf(other -> other.stateFormat().isPresent())));
        }
        return Generators.of(language.definition(), purpose())
                .orElseThrow(() ->
                        CommandException.misuse("there is no " + Choices.spelling(purpose()) + " to check for "
                                + language.name() + "; there is for "
                                + String.join(
                                        ", ",
                                        language.registry()
                                                .namesOf(other -> Generators.of(other, purpose())
                                                        .isPresent()))));
    }

    /** Returns nothing for a program that has errors, unless judging such programs is the tool's job. */
    Optional<Comparison> compare(Sample sample) throws CommandException;

    /** What is wrong with a program, as the tool is to read it. */
    default Diagnostics diagnose(Sample sample) {
        return sample.read().diagnostics();
    }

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
