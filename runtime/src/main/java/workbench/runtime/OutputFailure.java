package workbench.runtime;

import java.io.IOException;

/** Output could not be written: the disk is full, say, or whoever read the pipe has gone. */
public final class OutputFailure extends RuntimeException {
    OutputFailure(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
