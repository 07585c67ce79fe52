package workbench.runtime.compiled;

import workbench.runtime.Reason;
import workbench.runtime.Stop;

/** An IR module that some engine has made ready to run in an {@link Environment}. */
public interface Executable {
    /**
     * Runs the entry function. Returns the code of the {@link Reason} of an {@code exit}, or that of {@code HALT} when
     * the function returns. Every other end throws {@link Stop}.
     */
    int run();

    /** The source line that a run has reached, or 0 if that is not known. Any thread may ask. */
    default int currentLine() {
        return 0;
    }
}
