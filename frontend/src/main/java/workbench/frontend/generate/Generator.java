package workbench.frontend.generate;

/** Makes random programs whose behaviour is specified. */
public interface Generator {
    /** With {@code beyondCourse}, a program for someone's tool may also do what only our manual defines. */
    Draft generate(Dice dice, boolean beyondCourse);

    default Draft generate(Dice dice) {
        return generate(dice, false);
    }
}
