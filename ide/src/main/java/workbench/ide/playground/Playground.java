package workbench.ide.playground;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import workbench.frontend.files.SourceFiles;
import workbench.tools.CommandException;
import workbench.tools.ReadResult;
import workbench.tools.Toolchain;

/** The playground's server, on the loopback interface only. It reads no file and starts no command. */
public final class Playground implements AutoCloseable {
    /** The browser keeps a page's edits by its port, so the same one is tried each time. */
    private static final int USUAL_PORT = 8310;

    private static final String HOST = "127.0.0.1";
    private static final int MOST_THREADS = 32;

    private final Server server = new Server(new QueuedThreadPool(MOST_THREADS, 4));
    private final ServerConnector connector = new ServerConnector(server, 1, 1);
    private final Api api;

    /** Starts serving. Without a port it takes the usual one, or any if that is in use. */
    public Playground(OptionalInt port, Optional<ReadResult> file, Toolchain toolchain) throws CommandException {
        api = new Api(file, toolchain.languages());
        connector.setHost(HOST);
        Optional<String> failure =
                listen(port.orElse(USUAL_PORT)).flatMap(cause -> port.isPresent() ? Optional.of(cause) : listen(0));
        if (failure.isPresent()) {
            throw CommandException.failure("cannot listen on port " + connector.getPort() + ": " + failure.get());
        }
        server.addConnector(connector);
        server.setHandler(new Routes(api, toolchain));
        LifeCycle.start(server);
    }

    private Optional<String> listen(int port) {
        try {
            connector.setPort(port);
            connector.open();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(SourceFiles.cause(e.getCause() instanceof IOException cause ? cause : e));
        }
    }

    public String address() {
        return "http://" + HOST + ":" + connector.getLocalPort() + "/";
    }

    /** Waits until the server stops. */
    public void join() {
        try {
            server.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        api.close();
        LifeCycle.stop(server);
    }
}
