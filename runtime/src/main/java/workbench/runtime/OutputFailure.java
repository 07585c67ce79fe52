package workbench.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Output could not be written: the disk is full, say, or whoever read the pipe has gone. */
public final class OutputFailure extends RuntimeException {
    OutputFailure(IOException cause) {
        super(cause.getMessage(), cause);
    }

    /** Java tells a closed pipe only by its message, which is translated. So we break a pipe of our own and compare. */
    public boolean isClosedPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), getMessage());
        }
    }

    /** Says what happened, unless the reader merely left, and returns the exit status. */
    public int report(OutputStream standardError) {
        if (isClosedPipe()) {
            return 0;
        }
        new PrintStream(standardError, true, UTF_8).print("error: cannot write the output: " + getMessage() + "\n");
        return 1;
    }
}
