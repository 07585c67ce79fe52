package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import workbench.tools.Scratch;

/**
 * Jazzer's way into everything that reads what users give us; {@code scripts/fuzz-readers} runs it. A subject is an
 * extension. Whatever the bytes, the answer must be a result or a message, never a bug.
 */
public final class ReaderFuzzer {
    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        read(System.getProperty("subject"), bytes);
    }

    static void read(String subject, byte[] bytes) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path file = Files.write(scratch.path().resolve("input." + subject), bytes);
            Cli.Result result = Cli.runWith(
                    new ByteArrayInputStream(bytes),
                    switch (subject) {
                        case "yml" -> List.of("grade", file, scratch.path().resolve("nobody"));
                        case "zip", "tar" -> List.of("grade", Cli.example("grading/mult.yml"), file);
                        case "commands" -> List.of("debug", Cli.example("lc3101/mult.as"), "--max-steps", 200);
                        default -> List.of("run", file, "--engine", "ir", "--max-steps", 200);
                    },
                    "--debug");

            assertThat(result.status()).as(result.error()).isIn(0, 1, 3, 4);
            assertThat(result.out()).doesNotContain("the workbench failed");
        }
    }
}
