package workbench.ide.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileUrisTest {
    @ParameterizedTest
    @CsvSource({
        "file:///a/b.as, /a/b.as",
        "file:/a/b.as, /a/b.as",
        "file://localhost/a/b.as, /a/b.as",
        "FILE://LocalHost/a/../b.as, /b.as",
        "file:///localhost/b.as, /localhost/b.as",
        "file:///a%20b/c+d%23.as, /a b/c+d#.as",
        "file:///a b/[1]/100%.as, /a b/[1]/100%.as"
    })
    void aLocalFileMayBeSpeltInSeveralWays(String uri, String path) {
        assertThat(FileUris.pathOf(uri)).contains(Path.of(path));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"untitled:1", "jrt:/java.base", "file:a.as", "file://localhost.example/a.as", "file:///a%00"})
    void anyOtherUriNamesNoFile(String uri) {
        assertThat(FileUris.pathOf(uri)).isEmpty();
    }
}
