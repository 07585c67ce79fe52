package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import workbench.tools.ExitHook;

/**
 * A process and all that it starts, which are stopped together when this is closed or the JVM ends. A child whose
 * parent has ended is no longer anyone's descendant, so each also inherits a mark in its environment, by which Linux
 * can find it.
 */
final class ProcessTree implements AutoCloseable {
    private static final String MARK = "WORKBENCH_RUN";
    private static final Path PROCESSES = Path.of("/proc");

    /** A child may start another while it is being looked for, so the search is repeated, this often at most. */
    private static final int MOST_SWEEPS = 20;

    private static final Duration PAUSE = Duration.ofMillis(5);

    private final String mark =
            ProcessHandle.current().pid() + "-" + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
    private final Set<ProcessHandle> seen = new HashSet<>();
    private @Nullable Process root;
    private boolean isStopped;
    private final ExitHook atExit = new ExitHook(this::stop);

    synchronized Process start(ProcessBuilder builder) throws IOException {
        if (isStopped) {
            throw new IOException("the workbench is ending");
        }
        // A tool may be the workbench itself, whose own tools must keep this mark too.
        builder.environment().merge(MARK, mark, (outer, inner) -> outer + " " + inner);
        root = builder.start();
        return root;
    }

    /** Remembers the descendants of this moment. On other systems than Linux, only these can be stopped later. */
    synchronized void noteDescendants() {
        if (root != null && root.isAlive()) {
            root.descendants().forEach(seen::add);
        }
    }

    @Override
    public void close() {
        stop();
        atExit.close();
    }

    /** The root goes first, so that it starts no more children. */
    private synchronized void stop() {
        Process process = root;
        if (!isStopped && process != null) {
            noteDescendants();
            process.destroyForcibly().onExit().join();
            seen.stream()
                    .filter(ProcessHandle::isAlive)
                    .flatMap(child -> Stream.concat(Stream.of(child), child.descendants()))
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
            for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
                List<Path> younger = youngerThan(process.pid());
                boolean mayMissOne = younger.stream().anyMatch(ProcessTree::isLoadingProgram);
                List<ProcessHandle> orphans = marked(younger);
                orphans.forEach(ProcessHandle::destroyForcibly);
                if (mayMissOne) {
                    LockSupport.parkNanos(PAUSE.toNanos());
                } else if (orphans.isEmpty()) {
                    break;
                }
            }
        }
        isStopped = true;
    }

    /** Linux numbers processes in order, so only those after the root are read, unless the numbers have started again. */
    private static List<Path> youngerThan(long rootPid) {
        String[] entries = PROCESSES.toFile().list();
        long oldest = read(PROCESSES.resolve("sys/kernel/ns_last_pid"))
                        .map(String::strip)
                        .filter(last -> last.matches("\\d+") && Long.parseLong(last) >= rootPid)
                        .isPresent()
                ? rootPid
                : 0;
        return Stream.ofNullable(entries)
                .flatMap(Arrays::stream)
                .filter(name -> name.chars().allMatch(Character::isDigit) && Long.parseLong(name) > oldest)
                .map(PROCESSES::resolve)
                .toList();
    }

    private List<ProcessHandle> marked(List<Path> processes) {
        return processes.stream()
                .filter(process -> read(process.resolve("environ"))
                        .filter(environment -> environment.contains(mark))
                        .isPresent())
                .flatMap(process ->
                        ProcessHandle.of(Long.parseLong(process.getFileName().toString())).stream())
                .toList();
    }

    /** While Linux puts another program in a process, that shows no environment, and so no mark. */
    private static boolean isLoadingProgram(Path process) {
        return read(process.resolve("environ")).filter(String::isEmpty).isPresent()
                && read(process.resolve("stat"))
                        .filter(stat -> stat.matches("(?s).*\\) [RD] .*"))
                        .isPresent();
    }

    /** Nothing, for a process that has ended or is another user's. */
    private static Optional<String> read(Path file) {
        try (InputStream bytes = new FileInputStream(file.toFile())) {
            return Optional.of(new String(bytes.readNBytes(1 << 21), ISO_8859_1));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
