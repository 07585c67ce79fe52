package workbench.frontend.generate;

/** Makes random programs whose behaviour is specified. */
public interface Generator {
    /** With {@code beyondCourse}, a program for someone's tool may also do what only our manual defines. */
    GeneratedProgram generate(RandomChoices random, boolean beyondCourse);

    default GeneratedProgram generate(RandomChoices random) {
        return generate(random, false);
    }
}
