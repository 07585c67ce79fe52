package workbench.tools.api;

import java.util.Locale;

/** What a program can be compiled to. */
public enum CompileTarget {
    /** A JSON image for the accumulator machine. */
    ACC,

    /** LC3101 machine code, a number on each line. */
    LC3101,

    /** A jar that {@code java -jar} runs. */
    JVM,

    /** The text of the intermediate representation. */
    IR;

    /**
     * Spells this as {@code --target} does.
     *
     * @return the name in lower case, such as {@code lc3101}
     */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
