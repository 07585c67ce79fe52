package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import workbench.frontend.Languages;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Purpose;
import workbench.frontend.text.Source;
import workbench.tools.Refusal;
import workbench.tools.mutate.Suite;

class MutateTest {
    private static final Path SUITES = Cli.example("grading/submission");

    @ParameterizedTest
    @CsvSource({
        "assembler, lc3101",
        "assembler, lc2k",
        "assembler, lc2k-nand",
        "simulator, lc3101",
        "simulator, lc2k",
        "simulator, lc2k-nand"
    })
    void theExampleSuitesCatchEveryMutant(String tool, String language, @TempDir Path folder) {
        List<Path> tests = new ArrayList<>(Cli.files(SUITES.resolve(tool + "-tests")));
        if (!language.equals("lc3101")) {
            String own = Cli.read(
                    Cli.example("grading/lc2k-tests/" + (tool.equals("assembler") ? "encodings.as" : "jumps.as")));
            tests.add(Cli.write(folder, "own.as", language.equals("lc2k") ? own : own.replace("\tnor\t", "\tnand\t")));
        }

        Cli.Result result = Cli.run("mutate", tool, "--lang", language, tests);

        assertThat(result.status()).as(result.out()).isZero();
        assertThat(result.out().lines().filter(line -> line.startsWith("caught  ")))
                .hasSizeGreaterThanOrEqualTo(20);
    }

    /** The mutants stand for students' bugs, so they also show that {@code fuzz} generates what it takes to find those. */
    @ParameterizedTest
    @EnumSource(
            value = Languages.class,
            names = {"LC3101", "LC2K"})
    void twoHundredGeneratedProgramsExposeEverySimulatorMutantSeveralTimes(Languages language) throws Refusal {
        Map<String, Integer> inCourse = catches(language, false);

        assertThat(inCourse.remove("register-0-forced")).isZero();
        assertThat(List.of(inCourse, catches(language, true)))
                .allSatisfy(catches -> assertThat(catches)
                        .hasSizeGreaterThan(20)
                        .allSatisfy(
                                (mutant, count) -> assertThat(count).as(mutant).isGreaterThanOrEqualTo(5)));
    }

    private static Map<String, Integer> catches(Languages language, boolean beyondCourse) throws Refusal {
        Map<String, Integer> catches = new TreeMap<>();
        for (int seed = 1; seed <= 200; seed++) {
            Suite suite = new Suite(Suite.Subject.SIMULATOR, language);
            suite.add(new Source(
                    "test.as",
                    language.language()
                            .generator(Purpose.SIMULATOR)
                            .orElseThrow()
                            .generate(new Dice(seed), beyondCourse)
                            .text()));
            suite.missed().forEach(mutant -> catches.putIfAbsent(mutant.id(), 0));
            suite.caught().forEach(mutant -> catches.merge(mutant.id(), 1, Integer::sum));
        }
        return catches;
    }

    @Test
    void aWeakSuiteGetsAHintForEachMutantThatItMisses(@TempDir Path folder) {
        Cli.Result result = Cli.run("mutate", "simulator", Cli.write(folder, "halt.as", "\thalt\n"), "--json");

        assertThat(result.status()).isOne();
        assertThat(Pattern.compile("\"name\":\"([^\"]+)\"[^}]*\"tests\"")
                        .matcher(result.out())
                        .results()
                        .map(name -> name.group(1)))
                .containsExactly("halt-not-counted", "halt-keeps-pc");
        assertThat(result.out())
                .containsSubsequence("\"missed\":[", "cmov-always", "\"hint\":\"use cmov with a condition of 0");
    }

    @Test
    void aTestBeyondTheCoursesLimitsDoesNotCount(@TempDir Path folder) {
        Path longest = Cli.write(folder, "a.as", "\tnoop\n".repeat(199) + "\thalt\n");
        Path tooLong = Cli.write(folder, "b.as", "\tnoop\n".repeat(200) + "\thalt\n");
        List<Path> twenty = Collections.nCopies(20, Cli.write(folder, "empty.as", "\t.fill 0\n"));

        assertThat(Cli.run("mutate", "simulator", longest).out())
                .contains("caught 4 of")
                .doesNotContain("does not count");
        assertThat(Cli.run("mutate", "simulator", tooLong).out()).contains("more than 200 instructions", "caught 0 of");
        assertThat(Cli.run("mutate", "assembler", longest).out()).contains("the limit is 50", "caught 0 of");
        assertThat(Cli.run("mutate", "assembler", twenty, SUITES.resolve("assembler-tests/encodings.as"))
                        .out())
                .contains("at most 20 tests", "caught 0 of");
    }
}
