package workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import workbench.frontend.Fixtures;
import workbench.frontend.ReadOptions;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Source;
import workbench.runtime.DeepStack;
import workbench.tools.diff.DifferentialCheck;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;
import workbench.tools.fuzz.CampaignCounts;

/** Compares a program with its reference run on one engine or target, so that a failing test names that one. */
public final class Routes {
    /** One for all the tests, so that they share the JVM in which jars run. That ends with this one. */
    private static final DifferentialCheck CHECK = new DifferentialCheck();

    private Routes() {}

    static List<String> all() {
        return CHECK.routeNames();
    }

    /** Each subject with each route. */
    static Stream<Arguments> times(List<?> subjects) {
        return subjects.stream().flatMap(subject -> all().stream().map(route -> Arguments.of(subject, route)));
    }

    static Row compare(String route, Source source, RegisteredLanguage language, String input) {
        // An IR program may count a billion steps in a few rounds.
        long steps = language.equals(Fixtures.language("ir")) ? Integer.MAX_VALUE : Sample.DEFAULT_STEPS;
        Sample sample =
                new Sample(source, language, ReadOptions.DEFAULT, input.getBytes(UTF_8), OptionalLong.empty(), steps);
        return DeepStack.call(
                DeepStack.FOR_TREES,
                () -> CHECK.attempt(route, sample)
                        .orElseThrow(() -> new AssertionError(sample.read().firstError())));
    }

    public static void assertAgrees(String route, Source source, RegisteredLanguage language, String input) {
        Row row = compare(route, source, language, input);
        assertThat(row.status()).as(row.detail()).isEqualTo(Row.Status.AGREES);
    }

    /** A campaign whose programs or routes are skipped finds nothing too. Every engine runs nearly every program. */
    public static void assertMostWereCompared(CampaignCounts counts, int programs) {
        assertThat(counts.programs()).isEqualTo(programs);
        assertThat(counts.compared()).as(counts.summary()).isGreaterThanOrEqualTo(4L * programs);
    }
}
