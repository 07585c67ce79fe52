package workbench.tools.api;

import java.util.Locale;

/** The ways of running a program. All give the same result. */
public enum RunEngine {
    /** The fastest for most programs: it compiles the code that is worth compiling. */
    AUTO,

    /** The language's own plain interpreter. */
    REFERENCE,

    /** The interpreter of the intermediate representation. */
    IR,

    /** A Truffle interpreter. */
    TRUFFLE,

    /** Compiles the whole program to JVM bytecode before it starts. */
    JVM;

    /**
     * Spells this as {@code --engine} does.
     *
     * @return the name in lower case, such as {@code reference}
     */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
