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
        return call(bytes, work, new Starter());
    }

    static <T> T call(long bytes, Supplier<T> work, Starter starter) {
        Worker<T> worker = new Worker<>(work);
        for (long size = bytes; ; size /= 2) {
            Thread thread;
            try {
                thread = starter.start(worker, size);
            } catch (OutOfMemoryError refused) {
                // A system may refuse a stack larger than its memory. With less, only the deepest recursion fails.
                if (size <= FOR_TREES) {
                    throw refused;
                }
                continue;
            }
            return worker.finish(thread);
        }
    }

    /** A test's subclass refuses large stacks, as some systems do. */
    static class Starter {
        Thread start(Runnable work, long bytes) {
            Thread thread = new Thread(null, work, "workbench", bytes);
            thread.start();
            return thread;
        }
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
