package workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

/** What only shows in a process of its own: jars, signals, pipes, locales and terminals. */
@Timeout(120)
class ProcessTest {
    @TempDir
    Path folder;

    private Cli.Result runJar(Path source, String input) throws Exception {
        Path jar = folder.resolve("program.jar");
        assertThat(Cli.run("compile", "--target", "jvm", source, "-o", jar).status())
                .isZero();
        return Cli.process(new ProcessBuilder(Fixtures.JAVA, "-jar", jar.toString()), input);
    }

    @Test
    void aSmallJobLinksNoLambdaAndStartsNoPicocli() throws Exception {
        Path words = folder.resolve("mult.mc");
        Path log = folder.resolve("classes.txt");
        for (List<?> job : List.of(
                List.of("run", Fixtures.example("euler2.lisp")),
                List.of("assemble", Fixtures.example("lc3101/mult.as"), words),
                List.of("simulate", words),
                List.of("run", words))) {
            List<String> command = new ArrayList<>(Cli.command(job.toArray()));
            command.add(1, "-Xlog:class+load:file=" + log + "::filecount=0");

            assertThat(Cli.process(new ProcessBuilder(command), "").status()).isZero();
            assertThat(Fixtures.read(log).lines().dropWhile(line -> !line.contains("workbench.cli.Main")))
                    .noneMatch(line -> line.contains("picocli.")
                            || line.matches(".* workbench\\.\\S*Lambda.*")
                            || line.contains("regex.Pattern "));
        }
    }

    @Test
    void aJarRunsByItself() throws Exception {
        assertThat(runJar(Fixtures.example("greeting.lisp"), "Zoë\n"))
                .isEqualTo(new Cli.Result(0, "What is your name? Good to meet you, Zoë.\n", ""));
    }

    @Test
    void aJarHandsRewrittenCodeToItsInterpreter() throws Exception {
        Path source = Fixtures.RESOURCES.resolve("programs/lc3101/rewrites.as");

        assertThat(runJar(source, "")).isEqualTo(Cli.run("run", source));
    }

    @Test
    void aJarRecursesAMillionDeepAndThenFaults() throws Exception {
        Path source = Fixtures.write(
                folder,
                "deep.lisp",
                "(defun down (n) (if n (+ 1 (down (- n 1))) 0))\n(printi (down 1000000))\n(down -1)");

        assertThat(runJar(source, ""))
                .isEqualTo(new Cli.Result(3, "1000000", "fault: stack overflow\n --> " + source + ":1\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "spin.lisp, '(print \"go\\n\") (readchar)\n(loop 1)', spin.lisp:2",
        "spin.as, '\tsw 0 0 -32768\n\tlw 0 1 -32767\nme\tbeq 0 0 me', spin.as:3 (address 2)"
    })
    void ctrlCSaysWhereTheProgramWas(String name, String text, String where) throws Exception {
        Process process = new ProcessBuilder(Cli.command("run", Fixtures.write(folder, name, text))).start();
        assertThat(process.getInputStream().read()).isNotNegative();
        process.getOutputStream().write('\n');
        process.getOutputStream().close();
        Thread.sleep(1000);

        // A background job ignores SIGINT, and the JVM treats SIGTERM alike.
        process.toHandle().destroy();

        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .startsWith("stopped: interrupted")
                .contains(where);
    }

    @Test
    void ctrlCKeepsWhatFuzzHasFound() throws Exception {
        Path calls = folder.resolve("calls");
        Process process = new ProcessBuilder(Cli.command(
                        "fuzz",
                        "--lang",
                        "toy",
                        "--time",
                        "100",
                        "--out",
                        folder.resolve("found"),
                        "--simulator",
                        "sh -c 'echo wrong; echo >>\"$0\"' '" + calls + "' {in}"))
                .start();
        while (calls.toFile().length() < 10L * Runtime.getRuntime().availableProcessors()) {
            Thread.sleep(50);
        }
        process.toHandle().destroy();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("saved whole as", "replay: ", "seeds 1 to ");
        assertThat(Fixtures.files(folder.resolve("found")))
                .anyMatch(file -> file.toString().endsWith(".toy"));
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        Process process = new ProcessBuilder(
                        Cli.command("run", Fixtures.write(folder, "yes.lisp", "(loop (print \"y\\n\"))")))
                .start();
        process.getInputStream().close();

        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aFullDiskIsReported() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Process process = new ProcessBuilder(Cli.command("run", Fixtures.example("hello.lisp")))
                .redirectOutput(new File("/dev/full"))
                .start();

        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .startsWith("error: cannot write the output");
        assertThat(process.waitFor()).isOne();
        assertThat(Cli.run("assemble", Fixtures.example("lc3101/mult.as"), "/dev/full")
                        .error())
                .startsWith("error: cannot write `/dev/full`");
    }

    @Test
    void theLocaleChangesNothing() throws Exception {
        Path source = Fixtures.write(folder, "I.LISP", "(print \"İı\") (printi (if 1 1234567 0))");
        List<String> command = new ArrayList<>(Cli.command("run", source, "--engine", "IR"));
        command.addAll(1, List.of("-Duser.language=tr", "-Duser.country=TR"));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("LC_ALL", "C");

        assertThat(Cli.process(builder, "")).isEqualTo(new Cli.Result(0, "İı1234567", ""));
    }

    @Test
    void thePromptEditsLinesAndKeepsHistoryOnATerminal() throws Exception {
        assumeTrue(Fixtures.isInstalled("script"), "`script` makes the pseudo-terminal");
        String command = Cli.command("repl", "sm275").stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" "));
        ProcessBuilder builder = new ProcessBuilder("script", "-qec", "stty cols 80 rows 24; " + command, "/dev/null");
        builder.environment().put("TERM", "xterm");
        Process process = builder.start();
        String backspace = "\177";
        String previous = "\020";
        StringBuilder screen = new StringBuilder();

        for (String keys : List.of("READ 42, M9" + backspace + "0\r", "WRITE M0\r", previous + "\r", "\004")) {
            int from = screen.length();
            while (!screen.substring(from).matches("(?s)" + (from == 0 ? "" : ".*\n") + ".*SM\\$ ")) {
                int c = process.getInputStream().read();
                assertThat(c).as(screen.toString()).isNotNegative();
                screen.append((char) c);
            }
            process.getOutputStream().write(keys.getBytes(UTF_8));
            process.getOutputStream().flush();
        }

        assertThat(process.waitFor()).isZero();
        assertThat(Pattern.compile("42\r\n").matcher(screen).results()).hasSize(2);
        assertThat(screen).doesNotContain("???");
    }
}
