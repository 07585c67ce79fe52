package workbench.tools;

import java.util.concurrent.locks.LockSupport;

/** Cleans up if the JVM is ended, as by Ctrl-C, while this is open. */
public final class ExitHook implements AutoCloseable {
    private final Thread hook;

    /** If the JVM is ending already, this cleans up at once and never returns. */
    public ExitHook(Runnable cleanUp) {
        hook = new Thread(cleanUp);
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException ending) {
            cleanUp.run();
            awaitExit();
        }
    }

    /** If the JVM is ending, this never returns: what the clean-up has cut short must not be taken for a result. */
    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            awaitExit();
        }
    }

    /** Blocks the calling thread for the moment that the JVM has left, as {@link System#exit} would. */
    public static void awaitExit() {
        while (true) {
            Thread.interrupted();
            LockSupport.park();
        }
    }
}
