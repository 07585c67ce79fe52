package workbench.tools;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import workbench.runtime.DeepStack;

/** Shares numbered jobs out among all the cores. */
public final class ParallelJobs {
    /** One job. It returns whether further jobs should be started. */
    public interface Job {
        boolean run(long number) throws CommandException;
    }

    private ParallelJobs() {}

    /** Starts the jobs in order, and waits for them. The first failure stops the rest, and is thrown here. */
    public static void run(long count, Job job) throws CommandException {
        AtomicLong next = new AtomicLong();
        AtomicBoolean goesOn = new AtomicBoolean(true);
        Callable<Boolean> worker = () -> {
            try {
                for (long number = next.getAndIncrement(); number < count && job.run(number) && goesOn.get(); ) {
                    number = next.getAndIncrement();
                }
                return true;
            } finally {
                goesOn.set(false);
            }
        };
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService pool =
                Executors.newFixedThreadPool(cores, work -> new Thread(null, work, "worker", DeepStack.FOR_TREES));
        try {
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(cores, worker))) {
                done.get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof CommandException problem) {
                throw problem;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.failure("interrupted");
        } finally {
            pool.shutdownNow();
        }
    }
}
