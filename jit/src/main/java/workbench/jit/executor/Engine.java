package workbench.jit.executor;

import java.util.Locale;

/** The ways of running a program. All give the same result. */
public enum Engine {
    /** A machine program is interpreted until part of it is hot. Any other is compiled at once, if the heap has room. */
    AUTO,
    REFERENCE,
    IR,
    TRUFFLE,
    JVM;

    /** The name that {@code --engine} takes. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
