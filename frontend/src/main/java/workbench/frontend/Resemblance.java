package workbench.frontend;

/**
 * How many of a source's first statements have the form of some statement of a language.
 *
 * @param hasHeading whether the first chooses an address or a section in the language's own way
 */
public record Resemblance(int recognised, int statements, boolean hasHeading) {
    public static final int MOST_STATEMENTS = 200;
}
