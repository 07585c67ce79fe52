package workbench.cli;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import workbench.runtime.Terminals;

/**
 * The process's standard streams, and which of them are terminals.
 *
 * @param terminals the digits of the file descriptors that are terminals
 */
public record Streams(InputStream in, OutputStream out, OutputStream error, String terminals) {
    /** Java cannot ask about one stream by itself, so the launcher does, and passes the answer in a property. */
    static Streams ofProcess() {
        String terminals = System.getProperty("workbench.terminals");
        return new Streams(
                // By itself, this stream seeks when it is asked for all its bytes, which a pipe refuses.
                new BufferedInputStream(new FileInputStream(FileDescriptor.in)),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminals != null ? terminals : Terminals.isInteractive() ? "01" : "");
    }

    boolean isTerminal(int descriptor) {
        return terminals.contains(Integer.toString(descriptor));
    }
}
