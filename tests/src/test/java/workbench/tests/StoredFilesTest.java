package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.text.Source;

/** Files that users keep, which every later release must open, and odd inputs, which is where Jazzer's findings go. */
class StoredFilesTest {
    private static final Path STORED = Fixtures.RESOURCES.resolve("stored");

    @ParameterizedTest
    @CsvSource({
        "countdown-version1.ir, 9876543210",
        "queens-version1.ir, 92",
        "rewrites-version1.ir, reg 0 1179650 6 0 0 0 0 0",
        "rv32-version1.ir, 6",
        "stack-version1.ir, 1",
        "hello.json, 'Hello, world!'"
    })
    void aStoredProgramStillRuns(String file, String lastLine) {
        assertThat(Cli.run("run", STORED.resolve(file)).out()).endsWith(lastLine + "\n");
    }

    @Test
    void aStoredAssignmentStillGrades() {
        assertThat(Cli.run("grade", STORED.resolve("assignment.yml"), Fixtures.example("lc3101/mult.as"))
                        .out())
                .endsWith(" 4 / 4\n");
    }

    @Test
    void irOfALaterVersionIsRefusedByName() {
        assertThat(Cli.runWith("ir 3\n", "check", "--lang", "ir").error()).contains("this release reads `ir 1`");
    }

    static List<Path> findings() {
        return Fixtures.files(Fixtures.RESOURCES.resolve("findings"));
    }

    @ParameterizedTest
    @MethodSource("findings")
    void aFindingGetsAResultOrAMessage(Path file) throws Exception {
        ReaderFuzzer.read(Source.extension(file.toString()).substring(1), Files.readAllBytes(file));
    }
}
