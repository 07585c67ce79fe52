package workbench.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixturesTest {
    @Test
    void aMissingProgramFailsATestOnlyInCi(@TempDir Path folder) {
        Path peer = Fixtures.write(folder, "peer", "");
        assertThat(peer.toFile().setExecutable(true)).isTrue();
        Map<String, String> ci = Map.of("PATH", folder.toString(), "CI", "true");

        assertThat(Fixtures.located(List.of("absent", "peer"), ci)).contains(peer);
        assertThat(Fixtures.located(List.of("absent"), Map.of("PATH", folder.toString())))
                .isEmpty();
        assertThatThrownBy(() -> Fixtures.located(List.of("absent"), ci)).hasMessageContaining("absent");
    }
}
