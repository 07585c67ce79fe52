package workbench.frontend.generate;

/** Makes random programs whose behaviour is specified. */
public interface Generator {
    Draft generate(Dice dice);
}
