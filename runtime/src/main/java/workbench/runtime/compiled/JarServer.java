package workbench.runtime.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.OptionalLong;
import workbench.runtime.Capture;
import workbench.runtime.DeepStack;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;

/**
 * Runs one jar after another for a parent process, which talks to it over standard input and output. Compiled Lisp
 * counts no steps, so only ending its process can stop it. One JVM for many jars saves starting one for each.
 */
public final class JarServer {
    /** How a run came to an end. */
    public enum End {
        STOPPED,
        FLOODED,
        FAILED
    }

    /** A jar to run. */
    public record Request(byte[] jar, byte[] input, int mostOutput) {
        public void write(DataOutputStream out) throws IOException {
            writeBytes(jar, out);
            writeBytes(input, out);
            out.writeInt(mostOutput);
            out.flush();
        }

        static Request read(DataInputStream in) throws IOException {
            return new Request(readBytes(in), readBytes(in), in.readInt());
        }
    }

    /** What came of a run. After a failure, the stop's text says what was thrown. */
    public record Reply(End end, Stop stop, long steps, byte[] output) {
        void write(DataOutputStream out) throws IOException {
            out.writeUTF(end.name());
            out.writeUTF(stop.reason().name());
            writeBytes(stop.text().getBytes(UTF_8), out);
            out.writeInt(stop.line());
            out.writeBoolean(stop.exit().isPresent());
            out.writeInt(stop.exit().orElse(0));
            out.writeLong(steps);
            writeBytes(output, out);
            out.flush();
        }

        private static Stop readStop(DataInputStream in) throws IOException {
            Stop stop = new Stop(Reason.valueOf(in.readUTF()), new String(readBytes(in), UTF_8), in.readInt());
            boolean hasExited = in.readBoolean();
            int status = in.readInt();
            return hasExited ? Stop.exit(status) : stop;
        }

        public static Reply read(DataInputStream in) throws IOException {
            return new Reply(End.valueOf(in.readUTF()), readStop(in), in.readLong(), readBytes(in));
        }
    }

    private JarServer() {}

    /** This thread goes on reading during a run, so that a jar that never ends cannot outlive the parent. */
    public static void main(String[] arguments) {
        DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        try {
            while (true) {
                Request request = Request.read(in);
                new Thread(() -> answer(request, out)).start();
            }
        } catch (IOException parentHasGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void answer(Request request, DataOutputStream out) {
        try {
            run(request).write(out);
        } catch (IOException parentHasGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static Reply run(Request request) {
        Capture capture = new Capture(request.mostOutput);
        try {
            Bundle bundle = Bundle.read(request.jar);
            StepCounter counter = bundle.limit().counter(OptionalLong.empty());
            Environment environment = new Environment(bundle.regions(), capture.console(request.input), counter);
            Linker program = new Linker(bundle.classes(), environment);
            Stop stop = DeepStack.call(
                    bundle.classes().stackBytes(),
                    () -> Deoptimizer.finish(program, environment, bundle.deoptimizer()));
            return new Reply(End.STOPPED, stop, counter.steps(), capture.text().getBytes(UTF_8));
        } catch (Capture.Flood flood) {
            return new Reply(End.FLOODED, new Stop(Reason.INTERRUPTED), 0, new byte[0]);
        } catch (IOException | ReflectiveOperationException | RuntimeException | Error failure) {
            return new Reply(End.FAILED, new Stop(Reason.INTERRUPTED, failure.toString()), 0, new byte[0]);
        }
    }

    private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }
}
