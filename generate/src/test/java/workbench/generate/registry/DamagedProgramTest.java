package workbench.generate.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.generate.RandomChoices;

class DamagedProgramTest {
    private static final String SEED = "3101";

    @Provide
    Arbitrary<RegisteredLanguage> languages() {
        return Arbitraries.of(Fixtures.languages());
    }

    /** A right program with some stretches replaced gets further into a parser than noise does. */
    @Property(seed = SEED, tries = 1500)
    void noTextMakesAParserThrow(
            @ForAll("languages") RegisteredLanguage language,
            @ForAll long seed,
            @ForAll @Size(max = 4) List<String> noise) {
        RandomChoices random = new RandomChoices(seed);
        StringBuilder text = new StringBuilder(Generators.of(language.definition(), Purpose.OUR_ENGINES)
                .orElseThrow()
                .generate(random)
                .text());
        for (String piece : noise) {
            int at = random.below(text.length() + 1);
            text.replace(
                    at,
                    Math.min(at + random.below(6), text.length()),
                    random.oneIn(2) ? piece : random.word("( ) \" ' \n , : - [ { } @ % 99999999999"));
        }

        Diagnostics diagnostics = new Diagnostics(new Source("noise", text.toString()));

        Program program = language.definition().read(diagnostics, ReadOptions.DEFAULT);

        assertThat(new DiagnosticPrinter(false).print(diagnostics).startsWith("error") || program != null)
                .isTrue();
    }
}
