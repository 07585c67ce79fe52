package workbench.ide.dap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.jspecify.annotations.Nullable;
import workbench.ide.debug.Debugger;
import workbench.ide.editor.Programs;
import workbench.tools.CommandException;

/**
 * One editor's program, and the order in which things happen to it. Each request is answered at once, under the lock that the running program
 * takes for each slice of its steps. What a request sets off happens only after its answer has been sent, since editors count on that order.
 */
final class DebugSession {
    /** It is fair, so a request never waits for more than one slice. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final ExecutorService runner = Programs.worker("dap");
    private final CompletableFuture<Object> ended = new CompletableFuture<>();
    private final Deque<Runnable> afterAnswer = new ArrayDeque<>();
    private Coordinates coordinates = Coordinates.DEFAULT;
    private @Nullable Launch launch;
    private @Nullable LiveRun run;
    private @Nullable Inspector inspector;

    MessageConsumer inTurn(MessageConsumer consumer) {
        return message -> {
            lock.lock();
            try {
                consumer.consume(message);
                while (message instanceof RequestMessage && !afterAnswer.isEmpty()) {
                    afterAnswer.remove().run();
                }
            } finally {
                lock.unlock();
            }
        };
    }

    void afterAnswer(Runnable action) {
        afterAnswer.add(action);
    }

    void use(Coordinates chosen) {
        coordinates = chosen;
    }

    Coordinates coordinates() {
        return coordinates;
    }

    void begin(Launch launched, IDebugProtocolClient client) {
        launch = launched;
        run = new LiveRun(launched, client);
        inspector = null;
    }

    void end() {
        ended.complete(this);
    }

    void awaitEnd(CompletableFuture<Void> endOfInput) {
        CompletableFuture.anyOf(ended, endOfInput).join();
        end();
        runner.shutdownNow();
    }

    Optional<Launch> launch() {
        return Optional.ofNullable(launch);
    }

    LiveRun run() throws CommandException {
        if (run == null) {
            throw CommandException.misuse("no program has been launched");
        }
        return run;
    }

    Debugger debugger() throws CommandException {
        return run().debugger();
    }

    Inspector inspector() throws CommandException {
        if (inspector == null) {
            inspector = new Inspector(debugger(), coordinates);
        }
        return inspector;
    }

    /** Once the answer is out, does something to the run, and keeps it going if that has set it going. */
    void then(Consumer<LiveRun> action) throws CommandException {
        LiveRun current = run();
        afterAnswer(() -> {
            boolean wasRunning = current.isRunning();
            action.accept(current);
            if (current.isRunning() && !wasRunning) {
                runner.execute(() -> keepRunning(current));
            }
        });
    }

    private void keepRunning(LiveRun current) {
        for (boolean goesOn = true; goesOn && !ended.isDone(); ) {
            lock.lock();
            try {
                if (current.isRunning()) {
                    inspector = null;
                    current.advance();
                }
                goesOn = current.isRunning();
            } finally {
                lock.unlock();
            }
        }
    }
}
