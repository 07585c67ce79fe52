package workbench.runtime;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** While it is open, Ctrl-C lets a run say where it was before the JVM ends. */
public final class Interruption implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 400;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    private Interruption(@Nullable StepCounter counter, Runnable whenStuck) {
        hook = new Thread(new Runnable() {
            @Override
            public void run() {
                interrupt(counter, whenStuck);
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** {@code whenStuck} reports for a run that does not stop when asked: it waits for input, or counts no steps. */
    public static Interruption watch(StepCounter counter, Runnable whenStuck) {
        return new Interruption(counter, whenStuck);
    }

    /** For work that cannot be asked to stop. */
    public static Interruption watch(Runnable report) {
        return new Interruption(null, report);
    }

    private void interrupt(@Nullable StepCounter counter, Runnable whenStuck) {
        try {
            if (counter != null) {
                counter.interrupt();
            }
            if (counter == null || !closed.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                // The report may be stuck too, behind a full pipe, and the JVM must end all the same.
                Thread reporter = new Thread(whenStuck);
                reporter.setUncaughtExceptionHandler((thread, failure) -> {});
                reporter.start();
                reporter.join(PATIENCE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been told that the run has reported.
        }
    }
}
