package workbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import workbench.frontend.Fixtures;
import workbench.frontend.registry.LanguageRegistry;
import workbench.tools.ScratchFolder;
import workbench.tools.Toolchain;

/** Runs command lines, in this JVM or as a process of their own. */
public final class Cli {
    public record Result(int status, String out, String error) {}

    private Cli() {}

    public static Result run(Object... arguments) {
        return runWith("", arguments);
    }

    public static Result runWith(String input, Object... arguments) {
        return runWith(new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
    }

    public static Result runWith(InputStream input, Object... arguments) {
        return capture(new Toolchain(Fixtures.LANGUAGES), input, arguments);
    }

    public static Result runIn(LanguageRegistry languages, String input, Object... arguments) {
        return runIn(new Toolchain(languages), input, arguments);
    }

    public static Result runIn(Toolchain toolchain, String input, Object... arguments) {
        return capture(toolchain, new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
    }

    private static Result capture(Toolchain toolchain, InputStream input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream error = new ByteArrayOutputStream();
        int status = Main.run(Fixtures.words(arguments), new Streams(input, out, error, ""), toolchain);
        return new Result(status, out.toString(UTF_8), error.toString(UTF_8));
    }

    /** The standard output of a command that writes no text. */
    public static byte[] bytesOf(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(
                Fixtures.words(arguments),
                new Streams(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), ""));
        return out.toByteArray();
    }

    /** The words that start the workbench in a new JVM. */
    public static List<String> command(Object... arguments) {
        return Fixtures.words(
                Fixtures.JAVA, "-cp", System.getProperty("java.class.path"), Main.class.getName(), List.of(arguments));
    }

    public static Result process(ProcessBuilder builder, String input) throws IOException, InterruptedException {
        try (ScratchFolder scratch = new ScratchFolder()) {
            Path out = scratch.path().resolve("out");
            Path error = scratch.path().resolve("error");
            Process process = builder.redirectInput(
                            Fixtures.write(scratch.path(), "in", input).toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(error.toFile())
                    .start();
            return new Result(process.waitFor(), Fixtures.read(out), Fixtures.read(error));
        }
    }

    public static List<String> verbs() {
        return run("--help")
                .out()
                .lines()
                .filter(line -> line.matches("  \\w+  +[A-Z].*"))
                .map(line -> line.strip().split(" ", 2)[0])
                .toList();
    }
}
