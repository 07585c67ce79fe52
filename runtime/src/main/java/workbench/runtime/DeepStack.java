package workbench.runtime;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work on a thread with a stack of a chosen size. Pages that are never touched cost nothing. */
public final class DeepStack {
    /** How deep recursion is promised to go, with some room to spare. */
    public static final int CALL_DEPTH = 1_100_000;

    /** Enough to walk any syntax tree within the nesting limit. */
    public static final long FOR_TREES = 64L << 20;

    private DeepStack() {}

    public static <T> T call(long bytes, Supplier<T> work) {
        Worker<T> worker = new Worker<>(work);
        return worker.finish(new Thread(null, worker, "workbench", bytes));
    }

    private static final class Worker<T> implements Runnable {
        private final Supplier<T> work;
        private @Nullable T result;
        private @Nullable Throwable failure;

        Worker(Supplier<T> work) {
            this.work = work;
        }

        @Override
        public void run() {
            try {
                result = work.get();
            } catch (RuntimeException | Error e) {
                failure = e;
            }
        }

        T finish(Thread thread) {
            thread.start();
            boolean interrupted = false;
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    thread.interrupt();
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            return requireNonNull(result);
        }
    }
}
