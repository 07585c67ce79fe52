package workbench.runtime.compiled;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.runtime.Limit;
import workbench.runtime.Reason;
import workbench.runtime.lc3101.Lc3101Resumer;

class BundleTest {
    private static final Classes CLASSES = new Classes(
            Map.of("Program", new byte[] {7}), List.of("b", "a"), Map.of("Program", new int[] {40_000, 70_000}), 99);

    @Test
    void aBundleIsReadBackWhole() throws Exception {
        Bundle bundle = new Bundle(
                "Zo\u00EB.as",
                new Limit(5, Reason.QUOTA_USED),
                new Deoptimizer("lc2k", new Lc3101Resumer()),
                Map.of("a", new int[] {3, 0, -1, 0}, "b", new int[0]),
                CLASSES);
        Map<String, byte[]> jar = Map.of(Bundle.ENTRY, bundle.describe(), "Program.class", new byte[] {7});
        assertThat(Bundle.read(name -> new ByteArrayInputStream(jar.get(name))))
                .usingRecursiveComparison()
                .isEqualTo(bundle);
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "1, 1", "32767, 32767", "32768, 40000", "32769, 70000"})
    void theInnermostGeneratedFrameWithALineTellsTheSourceLine(int number, int line) {
        assertThat(CLASSES.lineOf(new StackTraceElement[] {
                    new StackTraceElement("Other", "", null, 9),
                    new StackTraceElement("Program", "", null, number),
                    new StackTraceElement("Program", "", null, 5)
                }))
                .isEqualTo(line);
    }
}
