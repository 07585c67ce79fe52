package workbench.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** Keeps a run's output, and ends a run that prints more than anyone would read. */
public final class Capture extends ByteArrayOutputStream {
    /** Thrown through a run whose output has passed the limit. */
    public static final class Flood extends RuntimeException {
        Flood() {
            super(null, null, false, false);
        }
    }

    private final int mostBytes;
    private final Output output = new Output(this);

    public Capture(int mostBytes) {
        this.mostBytes = mostBytes;
    }

    public Console console(byte[] input) {
        return console(new Input(new ByteArrayInputStream(input)));
    }

    public Console console(Input input) {
        return new Console(input, output);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        boolean floods = length > mostBytes - size();
        super.write(bytes, offset, floods ? mostBytes - size() : length);
        if (floods) {
            throw new Flood();
        }
    }

    /** All that has been printed. Throws {@link Flood} if the last of it passes the limit. */
    public String text() {
        output.flush();
        return toString(UTF_8);
    }
}
