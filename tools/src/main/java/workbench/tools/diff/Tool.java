package workbench.tools.diff;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import workbench.frontend.text.UnreadableSource;
import workbench.runtime.Output;
import workbench.runtime.TextDecoder;
import workbench.tools.Refusal;
import workbench.tools.Scratch;

/** Runs someone's program once, without a shell, and stops it and its children if it hangs or floods. It is no sandbox. */
public record Tool(ToolCommand command, Duration timeout) {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(5);
    public static final String HANGS = "hang";

    /** What is said of a tool that Ctrl-C has ended. */
    public static final String INTERRUPTED = "it crashed with signal 2, an interruption";

    /** What a tool may write beyond four times what is expected of it. */
    private static final long SPARE_BYTES = 4 << 20;

    private static final long POLL_MILLIS = 20;

    /** A shell, and Java too, give a process that a signal has ended this status plus the signal's number. */
    private static final int SIGNALLED = 128;

    /**
     * What a tool did.
     *
     * @param trouble a row, if it hung, flooded or crashed
     * @param product the file that it was to write, if it did
     */
    record Result(Optional<Row> trouble, int status, String output, String errors, Optional<String> product) {
        /** The row for a tool that failed, or wrote no {@code product}, on a program that is right. */
        Row wronglyRefused(String route, String product) {
            String what = status != 0 ? "the exit status was " + status : "no " + product + " was written";
            return Row.of(
                    route, Row.Status.DIFFERS, "wrong status", "this program is right, but " + what + lastWords());
        }

        /** The last thing that it said, for a message. */
        String lastWords() {
            return (errors.isBlank() ? output : errors)
                    .strip()
                    .lines()
                    .reduce((first, last) -> last)
                    .map(line -> "\nit said: " + line.substring(0, Math.min(line.length(), 200)))
                    .orElse("");
        }
    }

    /** The file {@code in} holds {@code content}. A command that does not name it gets that on standard input instead. */
    Result run(String route, String in, String content, String out, byte[] input, long expectedBytes) throws Refusal {
        try (Scratch scratch = new Scratch()) {
            Path folder = Files.createDirectory(scratch.path().resolve("work"));
            Files.writeString(
                    folder.resolve(in),
                    content.codePoints()
                            .filter(Output::isCharacter)
                            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append));
            Path stdin = command.mentions(ToolCommand.IN)
                    ? Files.write(scratch.path().resolve("stdin"), input)
                    : folder.resolve(in);
            for (Path link : Set.copyOf(command.links())) {
                Files.createSymbolicLink(folder.resolve(link.getFileName()), link);
            }
            Path stdout = scratch.path().resolve("stdout");
            Path stderr = scratch.path().resolve("stderr");
            ProcessBuilder builder = new ProcessBuilder(command.with(in, out))
                    .directory(folder.toFile())
                    .redirectInput(stdin.toFile())
                    .redirectOutput(stdout.toFile())
                    .redirectError(stderr.toFile());
            // `java Main` looks for its class in the current folder, and names no path.
            builder.environment().putIfAbsent("CLASSPATH", command.home().toString());
            Process process = start(builder);
            long mostBytes = 4 * expectedBytes + SPARE_BYTES;
            Optional<Row> trouble = supervise(route, process, scratch, mostBytes);
            Path product = command.mentions(ToolCommand.OUT) ? folder.resolve(out) : stdout;
            return new Result(
                    trouble,
                    trouble.isPresent() ? -1 : process.exitValue(),
                    text(stdout, mostBytes),
                    text(stderr, mostBytes),
                    Files.isRegularFile(product, LinkOption.NOFOLLOW_LINKS)
                            ? Optional.of(text(product, mostBytes))
                            : Optional.empty());
        } catch (IOException e) {
            throw Refusal.failure("cannot use a scratch folder: " + UnreadableSource.cause(e));
        }
    }

    /** Runs a command that builds a tool, in its own folder. Returns what went wrong, if anything. */
    public Optional<String> build() throws Refusal {
        try (Scratch scratch = new Scratch()) {
            Path log = scratch.path().resolve("log");
            Process process = start(new ProcessBuilder(command.words())
                    .directory(command.home().toFile())
                    .redirectInput(
                            Files.createFile(scratch.path().resolve("stdin")).toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile()));
            Optional<String> trouble =
                    supervise("build", process, scratch, SPARE_BYTES).map(Row::detail);
            return trouble.isPresent() || process.exitValue() == 0
                    ? trouble
                    : Optional.of("the exit status was " + process.exitValue() + "\n"
                            + text(log, SPARE_BYTES)
                                    .replace(command.home() + File.separator, "")
                                    .strip());
        } catch (IOException e) {
            throw Refusal.failure("cannot use a scratch folder: " + UnreadableSource.cause(e));
        }
    }

    private Process start(ProcessBuilder builder) throws Refusal {
        try {
            return builder.start();
        } catch (IOException e) {
            String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage())
                    .replaceAll("(?s).*error[=:] ?\\d+,? \\(?|\\) *$", "");
            throw Refusal.misuse("cannot start `" + command.words().get(0) + "`: " + cause.toLowerCase(Locale.ROOT));
        }
    }

    private Optional<Row> supervise(String route, Process process, Scratch scratch, long mostBytes) {
        Set<ProcessHandle> children = new HashSet<>();
        long deadline = System.nanoTime() + timeout.toNanos();
        try {
            boolean ended = false;
            while (!ended) {
                ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (scratch.bytes() > mostBytes) {
                    return Optional.of(Row.of(
                            route,
                            Row.Status.DIFFERS,
                            "flood",
                            "it wrote more than " + mostBytes + " bytes, and was stopped"));
                }
                if (!ended && System.nanoTime() - deadline > 0) {
                    return Optional.of(Row.of(
                            route,
                            Row.Status.DIFFERS,
                            HANGS,
                            "it did not end within " + timeout.toSeconds() + " s, and was stopped"));
                }
                if (!ended) {
                    process.descendants().forEach(children::add);
                }
            }
            int signal = process.exitValue() - SIGNALLED;
            return signal > 0 && signal < 64
                    ? Optional.of(Row.of(route, Row.Status.DIFFERS, "crash", crash(signal)))
                    : Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of(Row.skipped(route, "the comparison was interrupted"));
        } finally {
            stop(process, children);
        }
    }

    private static String crash(int signal) {
        return switch (signal) {
            case 2 -> INTERRUPTED;
            case 11 -> "it crashed with signal 11, a segmentation fault";
            default -> "it crashed with signal " + signal;
        };
    }

    /** The parent goes first, so that it starts no more children. */
    private static void stop(Process process, Set<ProcessHandle> children) {
        if (process.isAlive()) {
            process.descendants().forEach(children::add);
        }
        process.destroyForcibly().onExit().join();
        List<ProcessHandle> orphans = children.stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(child -> Stream.concat(Stream.of(child), child.descendants()))
                .toList();
        orphans.forEach(ProcessHandle::destroyForcibly);
    }

    /** Line ends are read as any file's are, so a tool on Windows is not faulted for them. */
    private static String text(Path file, long mostBytes) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            TextDecoder decoder = new TextDecoder(bytes);
            StringBuilder text = new StringBuilder();
            for (int c = decoder.next(); c != TextDecoder.END && text.length() < mostBytes; c = decoder.next()) {
                text.appendCodePoint(c);
            }
            return text.toString();
        }
    }
}
