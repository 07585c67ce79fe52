package workbench.ide.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import workbench.frontend.registry.LanguageRegistry;
import workbench.ide.playground.lc.HardwareSession;
import workbench.ide.playground.page.PageRequest;
import workbench.ide.playground.page.PageRun;
import workbench.runtime.DeepStack;
import workbench.tools.CommandException;
import workbench.tools.Json;
import workbench.tools.ReadResult;

/** Answers the page's requests on a few threads of its own, each within a time, and keeps a few live runs. */
final class Api implements AutoCloseable {
    private static final int THREADS = 3;
    private static final int MOST_WAITING = 12;
    private static final int MOST_SECONDS = 20;
    private static final int MOST_LIVE_RUNS = 4;

    /** The run that a request is about has made way for newer ones. */
    static final String EXPIRED = "this run has expired; start it again";

    private interface Answer {
        void write(PageRequest request, JsonGenerator json) throws CommandException, IOException;
    }

    private final Optional<ReadResult> file;
    private final LanguageRegistry languages;
    private final ExecutorService workers = new ThreadPoolExecutor(
            THREADS, THREADS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING), work -> {
                Thread thread = new Thread(null, work, "playground", DeepStack.FOR_TREES);
                thread.setDaemon(true);
                return thread;
            });

    /** Each page's run, the one least recently used first. */
    private final Map<String, PageRun> sessions = new LinkedHashMap<>(MOST_LIVE_RUNS, 1, true);

    /** The comparison that each page is waiting for. */
    private final Map<String, Future<String>> comparisons = new ConcurrentHashMap<>();

    Api(Optional<ReadResult> file, LanguageRegistry languages) {
        this.languages = languages;
        this.file = file;
    }

    /** The answer as JSON, or nothing if there is no such route. */
    Optional<String> answer(String route, PageRequest request) throws CommandException {
        return Optional.ofNullable(
                switch (route) {
                    case "start" -> Json.text(json -> Examples.write(languages, file, json));
                    case "build" -> await(submit(Views::build, request));
                    case "open" -> await(submit(Views::open, request));
                    case "download" -> await(submit(Views::download, request));
                    case "debug" -> await(submit((asked, json) -> session(asked).answer(asked, json), request));
                    case "diff" -> compare(request);
                    case "stop" -> stop(request);
                    default -> null;
                });
    }

    private String compare(PageRequest request) throws CommandException {
        Future<String> comparison = submit(ComparisonView::write, request);
        Optional.ofNullable(comparisons.put(request.text("page"), comparison)).ifPresent(older -> older.cancel(true));
        try {
            return await(comparison);
        } finally {
            comparisons.remove(request.text("page"), comparison);
        }
    }

    private String stop(PageRequest request) {
        Optional.ofNullable(comparisons.get(request.text("page"))).ifPresent(running -> running.cancel(true));
        return "{}";
    }

    private static PageRun start(PageRequest request) throws CommandException {
        return HardwareSession.isAskedFor(request) ? new HardwareSession(request) : new Session(request);
    }

    private PageRun session(PageRequest request) throws CommandException {
        PageRun started = request.text("command").equals("start") ? start(request) : null;
        synchronized (sessions) {
            if (started != null) {
                sessions.put(request.text("page"), started);
            }
            if (sessions.size() > MOST_LIVE_RUNS) {
                sessions.remove(sessions.keySet().iterator().next());
            }
            return Optional.ofNullable(sessions.get(request.text("page")))
                    .orElseThrow(() -> CommandException.failure(EXPIRED));
        }
    }

    private Future<String> submit(Answer answer, PageRequest request) throws CommandException {
        try {
            return workers.submit(() -> Json.text(json -> answer.write(request, json)));
        } catch (RejectedExecutionException e) {
            throw CommandException.failure("the server is busy; try again in a moment");
        }
    }

    /** Interrupting a worker stops the run that it is in. */
    private static String await(Future<String> answer) throws CommandException {
        try {
            return answer.get(MOST_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw CommandException.failure("this takes more than " + MOST_SECONDS
                    + " seconds, and was stopped; the command line has no such limit");
        } catch (CancellationException e) {
            throw CommandException.failure("stopped");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.failure("the server is closing");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof CommandException problem
                    ? problem
                    : CommandException.failure(
                            e.getCause() instanceof OutOfMemoryError
                                    ? "this needs more memory than the server has"
                                    : "this is a bug in the workbench: " + e.getCause());
        } finally {
            answer.cancel(true);
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
