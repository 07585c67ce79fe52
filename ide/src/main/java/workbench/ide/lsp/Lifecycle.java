package workbench.ide.lsp;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import workbench.ide.editor.Dispatcher;

/** Lets messages through only from {@code initialize} to {@code shutdown}. Only {@code exit} may come at any time. */
final class Lifecycle implements Endpoint {
    private enum State {
        NEW,
        INITIALIZED,
        SHUT_DOWN
    }

    private final Endpoint server;
    private volatile State state = State.NEW;

    Lifecycle(Endpoint server) {
        this.server = server;
    }

    boolean isShutDown() {
        return state == State.SHUT_DOWN;
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameters) {
        boolean initializes = method.equals("initialize");
        if (state == State.NEW && !initializes) {
            throw Dispatcher.refusal(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
        } else if (state == State.SHUT_DOWN) {
            throw Dispatcher.refusal(ResponseErrorCode.InvalidRequest, "only `exit` may follow `shutdown`");
        } else if (state == State.INITIALIZED && initializes) {
            throw Dispatcher.refusal(ResponseErrorCode.InvalidRequest, "`initialize` may come only once");
        }
        CompletableFuture<?> answer = server.request(method, parameters);
        state = method.equals("shutdown") ? State.SHUT_DOWN : State.INITIALIZED;
        return answer;
    }

    @Override
    public void notify(String method, @Nullable Object parameters) {
        if (state == State.INITIALIZED || method.equals("exit")) {
            server.notify(method, parameters);
        }
    }
}
