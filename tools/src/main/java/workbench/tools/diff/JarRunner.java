package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import workbench.frontend.files.SourceFiles;
import workbench.runtime.Outcome;
import workbench.runtime.Reason;
import workbench.runtime.compiled.JarServer;
import workbench.tools.CodeLocation;
import workbench.tools.ExitHook;

/** Runs jars unchanged, each thread's in a JVM of its own, which is ended if a jar does not end. */
final class JarRunner implements AutoCloseable {
    private static final long POLL_MILLIS = 50;

    /** On a busy computer a run may wait this many times as long as it works. */
    private static final int MOST_WAITING = 20;

    private final Deque<Server> idle = new ConcurrentLinkedDeque<>();

    Row judge(String route, byte[] jar, Oracle oracle) {
        Server server = idle.poll();
        try {
            server = server == null ? Server.start() : server;
        } catch (IOException e) {
            return Row.skipped(route, "no second JVM can be started to run the jar: " + SourceFiles.cause(e));
        }
        boolean isUsable = false;
        try {
            JarServer.Reply reply = server.run(
                    new JarServer.Request(jar, oracle.sample().input(), Observation.MOST_OUTPUT), oracle.patience());
            // Pages of a deep stack are never given back.
            isUsable = reply.end() == JarServer.End.STOPPED && reply.stop().reason() != Reason.STACK_OVERFLOW;
            return judged(route, reply, oracle);
        } catch (TimeoutException runaway) {
            return oracle.runaway(
                    route,
                    Tool.HANGS,
                    "the reference has ended, but the compiled classes were still running after "
                            + oracle.patience().toSeconds() + " s");
        } catch (IOException | ExecutionException ended) {
            return Row.of(route, Row.Status.DIFFERS, "crash", "the JVM that ran the compiled classes has ended");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (isUsable) {
                idle.push(server);
            } else {
                server.stop();
            }
        }
    }

    private static Row judged(String route, JarServer.Reply reply, Oracle oracle) {
        return switch (reply.end()) {
            case FLOODED -> oracle.runaway(route, "wrong output", "it prints without end");
            case FAILED ->
                Row.of(
                        route,
                        Row.Status.DIFFERS,
                        "crash",
                        "the compiled classes fail: " + reply.stop().text());
            case STOPPED ->
                oracle.judge(
                                route,
                                new Observation(
                                        Outcome.of(reply.stop()),
                                        new String(reply.output(), UTF_8),
                                        reply.steps(),
                                        0,
                                        null),
                                false)
                        .timed(reply.steps() == 0 ? OptionalLong.empty() : OptionalLong.of(reply.steps()), 0);
        };
    }

    @Override
    public void close() {
        for (Server server = idle.poll(); server != null; server = idle.poll()) {
            server.stop();
        }
    }

    /** A {@link JarServer}. */
    private record Server(Process process, ExitHook atExit, DataOutputStream requests, DataInputStream replies) {
        static Server start() throws IOException {
            ProcessBuilder builder = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xlog:disable",
                            "-XX:+UseSerialGC",
                            "-XX:-UsePerfData",
                            "-XX:StackReservedPages=0",
                            "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m",
                            "-cp",
                            CodeLocation.holding(JarServer.class).toString(),
                            JarServer.class.getName())
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            // Options meant for this JVM could name a second collector, or print among the replies.
            builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            Process process = builder.start();
            return new Server(
                    process,
                    new ExitHook(process::destroyForcibly),
                    new DataOutputStream(process.getOutputStream()),
                    new DataInputStream(process.getInputStream()));
        }

        /** The patience is in processor time, so that a busy computer makes no runaway. */
        JarServer.Reply run(JarServer.Request request, Duration patience)
                throws IOException, ExecutionException, InterruptedException, TimeoutException {
            Optional<Duration> before = process.info().totalCpuDuration();
            long start = System.nanoTime();
            request.write(requests);
            FutureTask<JarServer.Reply> reply = new FutureTask<>(() -> JarServer.Reply.read(replies));
            Thread reader = new Thread(reply, "jar replies");
            reader.setDaemon(true);
            reader.start();
            while (true) {
                try {
                    return reply.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    Duration waited = Duration.ofNanos(System.nanoTime() - start);
                    Duration worked = before.flatMap(
                                    earlier -> process.info().totalCpuDuration().map(now -> now.minus(earlier)))
                            .orElse(waited);
                    if (worked.compareTo(patience) > 0
                            || waited.dividedBy(MOST_WAITING).compareTo(patience) > 0) {
                        throw notYet;
                    }
                }
            }
        }

        void stop() {
            process.destroyForcibly();
            atExit.close();
        }
    }
}
