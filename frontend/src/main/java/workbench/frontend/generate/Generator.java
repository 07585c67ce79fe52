package workbench.frontend.generate;

/** Makes random programs whose behaviour is specified. */
public interface Generator {
    /** With {@code beyondCourse}, a program for someone's tool may also do what only our manual defines. */
    GeneratedProgram generate(RandomChoices random, boolean beyondCourse);

    default GeneratedProgram generate(RandomChoices random) {
        return generate(random, false);
    }

    /** The input for a program. A plain one has only what any course's tools can read. */
    default String input(RandomChoices random, boolean isPlain) {
        return isPlain ? random.plainInput() : random.input();
    }
}
