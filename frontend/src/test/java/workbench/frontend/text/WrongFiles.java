package workbench.frontend.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.frontend.files.SourceFiles;

/** Each wrong file under a module's {@code errors/} has its full messages in the {@code .txt} file beside it. */
public abstract class WrongFiles {
    private static final Path FOLDER = Fixtures.RESOURCES.resolve("errors");

    public static List<Path> wrongFiles() {
        return Fixtures.files(FOLDER).stream()
                .filter(file -> !file.toString().endsWith(".txt"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("wrongFiles")
    public void theMessagesAreThoseOnFile(Path file) throws UnreadableSourceException {
        String name = file.getFileName().toString();

        assertThat(Fixtures.messages(name, SourceFiles.read(file).text()))
                .isEqualTo(Fixtures.read(Path.of(file + ".txt")));
    }
}
