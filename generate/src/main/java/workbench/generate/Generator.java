package workbench.generate;

import java.util.Optional;
import workbench.frontend.syllabus.Syllabus;

/** Makes random programs whose behaviour is specified. */
public interface Generator {
    /** A program for someone's tool keeps to the syllabus, as far as the generator can foresee. */
    GeneratedProgram generate(RandomChoices random, Syllabus syllabus);

    default GeneratedProgram generate(RandomChoices random) {
        return generate(random, Syllabus.COURSE);
    }

    /** The input for a program. A plain one has only what any course's tools can read. */
    default String input(RandomChoices random, boolean isPlain) {
        return isPlain ? random.plainInput() : random.input();
    }

    /** A program that only halts, which shows what a simulator prints of its own accord. */
    default Optional<GeneratedProgram> bareProgram() {
        return Optional.empty();
    }
}
