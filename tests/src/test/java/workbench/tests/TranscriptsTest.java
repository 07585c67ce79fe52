package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.text.Source;
import workbench.tools.diff.Row;

/**
 * Each program under {@code transcripts/} has every instruction or every way of stopping that its machine has. The
 * {@code .txt} file beside it holds command lines, each with all that it prints.
 */
class TranscriptsTest {
    private static final String INPUT = "a\n";

    static Stream<Arguments> commands() {
        return Fixtures.files(Fixtures.RESOURCES.resolve("transcripts")).stream()
                .filter(file -> file.toString().endsWith(".txt"))
                .flatMap(file -> Arrays.stream(Fixtures.read(file).split("(?m)^\\$ ", -1))
                        .skip(1)
                        .map(entry -> entry.split("\n", 2))
                        .map(entry -> Arguments.of(
                                Path.of(file.toString().replaceFirst("\\.txt$", "")), entry[0], entry[1])));
    }

    static Stream<Arguments> onEachRoute() {
        return Routes.times(
                commands().map(command -> command.get()[0]).distinct().toList());
    }

    @ParameterizedTest
    @MethodSource("onEachRoute")
    void noRouteDiffersFromTheReference(Path program, String route) {
        Source source = new Source(program.toString(), Fixtures.read(program));
        Row row = Routes.compare(route, source, Fixtures.LANGUAGES.of(source).orElseThrow(), INPUT);
        assertThat(row.differs()).as(row.detail()).isFalse();
    }

    /** The debugger's commands follow a {@code <}, with commas between them. */
    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("commands")
    void theOutputIsWhatIsOnFile(Path program, String command, String expected) {
        String[] parts = command.split(" < ", 2);
        Cli.Result result = Cli.runWith(
                parts.length == 1 ? INPUT : parts[1].replace(", ", "\n"), List.of(parts[0].split(" ", -1)), program);
        assertThat((result.out() + result.error()).replace(program.getParent() + File.separator, "") + "status "
                        + result.status() + "\n")
                .isEqualTo(expected);
    }
}
