package workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.cli.Main;
import workbench.cli.Streams;
import workbench.frontend.Languages;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.text.Source;
import workbench.jit.Engine;
import workbench.jit.Run;
import workbench.jit.RunSettings;
import workbench.runtime.Capture;
import workbench.runtime.DeepStack;
import workbench.tools.Reading;
import workbench.tools.Scratch;

/** Runs command lines, in this JVM or as a process of their own. */
final class Cli {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path RESOURCES = Path.of("src/test/resources");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    record Result(int status, String out, String error) {}

    private Cli() {}

    static Result run(Object... arguments) {
        return runWith("", arguments);
    }

    static Result runWith(String input, Object... arguments) {
        return runWith(new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
    }

    static Result runWith(InputStream input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream error = new ByteArrayOutputStream();
        int status = Main.run(words(arguments), new Streams(input, out, error, ""));
        return new Result(status, out.toString(UTF_8), error.toString(UTF_8));
    }

    /** The standard output of a command that writes no text. */
    static byte[] bytesOf(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(
                words(arguments), new Streams(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), ""));
        return out.toByteArray();
    }

    /** The words that start the workbench in a new JVM. */
    static List<String> command(Object... arguments) {
        return words(JAVA, "-cp", System.getProperty("java.class.path"), Main.class.getName(), List.of(arguments));
    }

    static Result process(ProcessBuilder builder, String input) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            Path out = scratch.path().resolve("out");
            Path error = scratch.path().resolve("error");
            Process process = builder.redirectInput(
                            write(scratch.path(), "in", input).toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(error.toFile())
                    .start();
            return new Result(process.waitFor(), read(out), read(error));
        }
    }

    /** An argument that is a list stands for its items. */
    static List<String> words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> list
                        ? words(list.toArray()).stream()
                        : Stream.of(argument.toString()))
                .toList();
    }

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    static Path write(Path folder, String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isInstalled(String program) {
        return located(program).isPresent();
    }

    static Optional<Path> located(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static Program program(String name, String text) {
        Source source = new Source(name, text);
        Reading reading = DeepStack.call(
                DeepStack.FOR_TREES,
                () -> Reading.of(source, Languages.of(source).orElseThrow(), ReadOptions.DEFAULT));
        return reading.program().orElseThrow(() -> new AssertionError(reading.firstError()));
    }

    /** What a program prints on its reference interpreter. */
    static String output(Program program, String input) {
        Capture capture = new Capture(1 << 20);
        new Run(
                        program,
                        capture.console(input.getBytes(UTF_8)),
                        new RunSettings(Engine.REFERENCE, OptionalLong.empty(), false))
                .finish();
        return capture.text();
    }

    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
