package workbench.tools.diff;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import workbench.tools.CommandException;
import workbench.tools.ScratchFolder;

/** Waits for someone's program, until it ends, takes too long, or has written too much into its scratch folder. */
record Supervisor(String route, Duration timeout, ScratchFolder scratch, long mostBytes) {
    private static final long POLL_MILLIS = 20;

    /** A shell, and Java too, give a process that a signal has ended this status plus the signal's number. */
    private static final int SIGNALLED = 128;

    private static final int SIGINT = 2;
    private static final int SIGSEGV = 11;

    /** Ctrl-C reaches a tool and the workbench together, and the tool may be this much quicker to end. */
    private static final long CTRL_C_MILLIS = 500;

    /** How a program ended. There is a row if it hung, flooded or crashed. */
    record Exit(Optional<Row> trouble, int status) {}

    Exit await(Process process, ProcessTree tree) throws CommandException {
        long deadline = System.nanoTime() + timeout.toNanos();
        try {
            while (true) {
                boolean hasEnded = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (scratch.bytes() > mostBytes) {
                    return trouble("flood", "it wrote more than " + mostBytes + " bytes, and was stopped");
                }
                if (hasEnded) {
                    return ended(process.exitValue());
                }
                if (System.nanoTime() - deadline > 0) {
                    return trouble(Tool.HANGS, "it did not end within " + timeout.toSeconds() + " s, and was stopped");
                }
                tree.noteDescendants();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.trouble("interrupted");
        }
    }

    private Exit ended(int status) throws InterruptedException {
        int signal = status - SIGNALLED;
        if (signal == SIGINT) {
            Thread.sleep(CTRL_C_MILLIS);
        }
        return signal > 0 && signal < 64
                ? trouble(
                        "crash",
                        "it crashed with signal " + signal + (signal == SIGSEGV ? ", a segmentation fault" : ""))
                : new Exit(Optional.empty(), status);
    }

    private Exit trouble(String kind, String detail) {
        return new Exit(Optional.of(Row.of(route, Row.Status.DIFFERS, kind, detail)), -1);
    }
}
