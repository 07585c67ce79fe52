package workbench.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** How a process ends when it cannot write its output. */
public final class OutputFailureReport {
    private OutputFailureReport() {}

    /** Java tells a closed pipe only by its message, which is translated. So we break a pipe of our own and compare. */
    private static boolean isClosedPipe(OutputFailure failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
    }

    /** Says what happened, unless the reader merely left, and returns the exit status. */
    public static int print(OutputFailure failure, OutputStream standardError) {
        if (isClosedPipe(failure)) {
            return 0;
        }
        new PrintStream(standardError, true, UTF_8)
                .print("error: cannot write the output: " + failure.getMessage() + "\n");
        return 1;
    }
}
