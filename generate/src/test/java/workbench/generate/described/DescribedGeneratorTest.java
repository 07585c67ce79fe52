package workbench.generate.described;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.generate.Generator;
import workbench.generate.RandomChoices;
import workbench.generate.registry.Generators;
import workbench.runtime.described.Description;

class DescribedGeneratorTest {
    private static String texts(String language, Syllabus syllabus) {
        Generator generator = Generators.of(Fixtures.language(language).definition(), Purpose.ASSEMBLER)
                .orElseThrow();
        return Fixtures.lines(
                30,
                seed -> generator.generate(new RandomChoices(seed), syllabus).text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hack|@sum", "hack|@R1", "hack|\\S\\s+//", "hack|^//", "hack|^$", "hack|\\(Main\\.top",
                "lc3|\\.STRINGZ", "lc3|\\.BLKW", "lc3|\\.FILL x", "rv32|0x", "marie|^/", "lmc|^ +\\w"
            })
    void filesForAnAssemblerHaveWhatRealOnesHave(String language, String pattern) {
        assertThat(texts(language, Syllabus.COURSE)).containsPattern("(?m)" + pattern);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rv32|add addi lw sw beq|add addi lw sw beq",
                "lc3|BR halt|brn brz brp brnz brnp brzp brnzp halt .orig .end"
            })
    void theyKeepToTheChosenInstructions(String language, String chosen, String mnemonics) {
        String text = texts(
                language, new Syllabus(Syllabus.Scope.COURSE, Optional.of(Set.of()), List.of(chosen.split(" ")), true));
        assertThat(Pattern.compile("(?m)^[^\\s#;]*[ \\t]+([.a-z]+)\\b")
                        .matcher(text.toLowerCase(Locale.ROOT))
                        .results()
                        .map(line -> line.group(1))
                        .distinct())
                .containsExactlyInAnyOrder(mnemonics.split(" "));
    }

    @Test
    void theirBranchesNameLabelsAsTheTextbookDoes() {
        assertThat(texts("lc3", Syllabus.COURSE))
                .containsPattern("BR\\w* \\w")
                .doesNotContainPattern("(BR\\w*|LEA R\\d,) #");
    }

    @Test
    void aDialectLosesTheSamplesThatItCannotRun() {
        RegisteredLanguage machine = Fixtures.machine("machine small extends lc3\nremove \"JSRR\"");
        Description description = machine.definition().offer(Description.class).orElseThrow();
        assertThat(description.language().samples())
                .hasSize(Fixtures.language("lc3")
                                .definition()
                                .offer(Description.class)
                                .orElseThrow()
                                .language()
                                .samples()
                                .size()
                        - 1);
    }

    @Test
    void theWordsForACourseAreStillFreeAsNames() {
        RegisteredLanguage machine = Fixtures.machine("""
                machine prompt "A machine"
                memory mem: 16 words of 8 bits
                register unspecified, course: 8 bits
                function prompt(x) { print "{x}" }
                "go" [1:8] { unspecified = 4; course = unspecified + 1; prompt(course); prompt "!"; unspecified course; halt }
                """);
        assertThat(Fixtures.output(Fixtures.program(machine, "a", "go"), "")).startsWith("5!");
    }
}
