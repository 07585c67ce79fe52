package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import workbench.frontend.text.Source;
import workbench.runtime.Output;
import workbench.runtime.TextDecoder;
import workbench.tools.CommandException;
import workbench.tools.ScratchFolder;

/** Runs someone's program once, without a shell, and stops it and its children if it hangs or floods. It is no sandbox. */
public record Tool(ToolCommand command, Duration timeout) {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(5);
    public static final String HANGS = "hang";

    /** What a tool may write beyond four times what is expected of it. */
    private static final long SPARE_BYTES = 4 << 20;

    /** With less room than this left on the disk, a tool's output may have been cut short. */
    private static final long ROOM_FOR_A_RUN = 64 << 10;

    /** A compiler deletes its files when it fails, so by then a disk that was too full has some room again. */
    private static final long ROOM_FOR_A_BUILD = 1 << 20;

    private static final Pattern DISK_FULL = Pattern.compile("No space left on device|Disk quota exceeded");

    /**
     * What a tool did.
     *
     * @param trouble a row, if it hung, flooded or crashed
     * @param product the file that it was to write, if it did
     */
    public record Result(
            Optional<Row> trouble,
            int status,
            String output,
            String errors,
            Optional<String> product,
            byte[] productBytes) {
        /** The row for a tool that failed, or wrote no {@code product}, on a program that is right. */
        public Row wronglyRefused(String route, String product) {
            String what = status != 0 ? "the exit status was " + status : "no " + product + " was written";
            return Row.of(
                    route, Row.Status.DIFFERS, "wrong status", "this program is right, but " + what + lastWords());
        }

        /** The last thing that it said, for a message. */
        public String lastWords() {
            return (errors.isBlank() ? output : errors)
                    .strip()
                    .lines()
                    .reduce((first, last) -> last)
                    .map(line -> "\nit said: " + line.substring(0, Math.min(line.length(), 200)))
                    .orElse("");
        }
    }

    /**
     * What a tool is given.
     *
     * @param files their contents by their names, in order. A command that does not name them gets the first on standard
     *     input, and any other gets {@code input} there
     * @param product the name of the file that the tool is to write
     */
    public record Job(Map<String, byte[]> files, String product, byte[] input, long expectedBytes) {
        Job(String file, byte[] content, String product, byte[] input, long expectedBytes) {
            this(Map.of(file, content), product, input, expectedBytes);
        }

        public Job(String file, String text, String product, byte[] input, long expectedBytes) {
            this(
                    file,
                    text.codePoints()
                            .filter(Output::isCharacter)
                            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                            .toString()
                            .getBytes(UTF_8),
                    product,
                    input,
                    expectedBytes);
        }
    }

    public Result run(String route, Job job) throws CommandException {
        try (ScratchFolder scratch = new ScratchFolder()) {
            Path folder = Files.createDirectory(scratch.path().resolve("work"));
            List<String> names = List.copyOf(job.files.keySet());
            for (Map.Entry<String, byte[]> file : job.files.entrySet()) {
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
            Path program = folder.resolve(names.get(0));
            Path input = Files.write(folder.resolve("input.txt"), job.input);
            for (Path link : Set.copyOf(command.links())) {
                Files.createSymbolicLink(folder.resolve(link.getFileName()), link);
            }
            Path stdout = scratch.path().resolve("stdout");
            Path stderr = scratch.path().resolve("stderr");
            ProcessBuilder builder = new ProcessBuilder(
                            command.with(new ToolCommand.Placeholders(names, job.product, "input.txt")))
                    .directory(folder.toFile())
                    .redirectInput((command.mentions(ToolCommand.IN) ? input : program).toFile())
                    .redirectOutput(Files.createFile(stdout).toFile())
                    .redirectError(Files.createFile(stderr).toFile());
            // `java Main` looks for its class in the current folder, and names no path.
            builder.environment().putIfAbsent("CLASSPATH", command.home().toString());
            long mostBytes = 4 * job.expectedBytes + SPARE_BYTES;
            Supervisor.Exit exit = supervise(route, builder, scratch, mostBytes);
            String errors = text(stderr, mostBytes);
            if (exit.status() != 0) {
                MissingProgram.refuseIfRunLacksOne(command, errors);
            }
            // Without {out}, a tool writes its file beside the source, or prints it.
            boolean isBeside = !job.product.isEmpty()
                    && !names.contains(job.product)
                    && Files.isRegularFile(folder.resolve(job.product));
            Path product = command.mentions(ToolCommand.OUT) || isBeside ? folder.resolve(job.product) : stdout;
            boolean isWritten = Files.isRegularFile(product, LinkOption.NOFOLLOW_LINKS);
            return new Result(
                    exit.trouble(),
                    exit.status(),
                    text(stdout, mostBytes),
                    errors,
                    isWritten ? Optional.of(text(product, mostBytes)) : Optional.empty(),
                    isWritten ? bytes(product, mostBytes) : new byte[0]);
        } catch (IOException e) {
            throw ScratchFolder.unusable(e);
        }
    }

    /** Runs a command that builds a tool, in its own folder. Returns what went wrong, if that is the fault of the sources. */
    public Optional<String> build() throws CommandException {
        try (ScratchFolder scratch = new ScratchFolder()) {
            Path log = Files.createFile(scratch.path().resolve("log"));
            ProcessBuilder builder = new ProcessBuilder(command.words())
                    .directory(command.home().toFile())
                    .redirectInput(
                            Files.createFile(scratch.path().resolve("stdin")).toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            // The messages are searched below, so they must be in English.
            builder.environment().put("LANGUAGE", "C");
            Supervisor.Exit exit = supervise("build", builder, scratch, SPARE_BYTES);
            if (exit.trouble().isPresent() || exit.status() == 0) {
                return exit.trouble().map(Row::detail);
            }
            String said = text(log, SPARE_BYTES);
            MissingProgram.refuseIfBuildLacksOne(command, said);
            scratch.requireRoom(ROOM_FOR_A_BUILD);
            if (DISK_FULL.matcher(said).find()) {
                throw CommandException.trouble("the build ran out of room on a disk");
            }
            return Optional.of("the exit status was " + exit.status() + "\n"
                    + said.replace(command.home() + File.separator, "").strip());
        } catch (IOException e) {
            throw ScratchFolder.unusable(e);
        }
    }

    private Supervisor.Exit supervise(String route, ProcessBuilder builder, ScratchFolder scratch, long mostBytes)
            throws CommandException {
        try (ProcessTree tree = new ProcessTree()) {
            Process process = start(tree, builder);
            Supervisor.Exit exit = new Supervisor(route, timeout, scratch, mostBytes).await(process, tree);
            if (scratch.bytes() <= mostBytes) {
                scratch.requireRoom(ROOM_FOR_A_RUN);
            }
            return exit;
        }
    }

    private Process start(ProcessTree tree, ProcessBuilder builder) throws CommandException {
        try {
            return tree.start(builder);
        } catch (IOException e) {
            throw MissingProgram.cannotStart(command, e);
        }
    }

    private static byte[] bytes(Path file, long mostBytes) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.readNBytes((int) Math.min(mostBytes, Source.MOST_BYTES));
        }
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
