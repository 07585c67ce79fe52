package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.tools.CommandException;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.DifferentialCheck;
import workbench.tools.fuzz.Campaign;

/** A few generated programs of each language, on every engine and target. {@link FuzzTest} has the long campaign. */
class ShortCampaignTest {
    private static final int PROGRAMS = 3;

    @AutoClose
    private static final DifferentialCheck CHECK = new DifferentialCheck();

    /** Generated IR is large enough to take as long as all the others together. */
    static List<RegisteredLanguage> languages() {
        return Stream.concat(
                        Fixtures.languages().stream(),
                        Stream.of("mos6502", "stack").map(Fixtures::exampleMachine))
                .filter(language -> !language.name().equals("ir"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void generatedProgramsAgreeEverywhere(RegisteredLanguage language) throws CommandException {
        Campaign campaign = new Campaign(language, CHECK);
        campaign.run(1, PROGRAMS, () -> true);

        assertThat(campaign.findings())
                .extracting(finding -> finding.seed() + ": " + Comparison.explanation(finding.row()))
                .isEmpty();
        assertThat(campaign.counts().halted()).isPositive();
    }
}
