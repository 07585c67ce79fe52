package workbench.tools.lc.mutate;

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
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.frontend.files.SourceFiles;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.frontend.text.Source;
import workbench.generate.RandomChoices;
import workbench.generate.registry.Generators;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.Json;

class MutateTest {
    private static final Path SUITES = Fixtures.example("grading/submission");

    @ParameterizedTest
    @CsvSource({
        "assembler, lc3101",
        "assembler, lc2k",
        "assembler, lc2k-nand",
        "simulator, lc3101",
        "simulator, lc2k",
        "simulator, lc2k-nand"
    })
    void theExampleSuitesCatchEveryMutant(String tool, String language, @TempDir Path folder) throws Exception {
        List<Path> tests = new ArrayList<>(Fixtures.files(SUITES.resolve(tool + "-tests")));
        if (!language.equals("lc3101")) {
            String own = Fixtures.read(
                    Fixtures.example("grading/lc2k-tests/" + (tool.equals("assembler") ? "encodings.as" : "jumps.as")));
            tests.add(Fixtures.write(
                    folder, "own.as", language.equals("lc2k") ? own : own.replace("\tnor\t", "\tnand\t")));
        }

        Suite suite = suite(tool, language, tests);

        assertThat(suite.missed()).isEmpty();
        assertThat(suite.caught()).hasSizeGreaterThanOrEqualTo(20);
    }

    private static Suite suite(String tool, String language, Object... tests) throws Exception {
        Suite suite = new Suite(Choices.choose("the tool", tool, Suite.Subject.values()), Fixtures.language(language));
        for (String test : Fixtures.words(tests)) {
            suite.add(SourceFiles.read(test));
        }
        return suite;
    }

    private static String report(String tool, Object... tests) throws Exception {
        return new SuiteReport(suite(tool, "lc3101", tests)).text();
    }

    /** The mutants stand for students' bugs, so they also show that {@code fuzz} generates what it takes to find those. */
    @ParameterizedTest
    @ValueSource(strings = {"lc3101", "lc2k"})
    void twoHundredGeneratedProgramsExposeEverySimulatorMutantSeveralTimes(String name) throws CommandException {
        RegisteredLanguage language = Fixtures.language(name);
        Map<String, Integer> inCourse = catches(language, false);

        assertThat(inCourse.remove("register-0-forced")).isZero();
        assertThat(List.of(inCourse, catches(language, true)))
                .allSatisfy(catches -> assertThat(catches)
                        .hasSizeGreaterThan(20)
                        .allSatisfy(
                                (mutant, count) -> assertThat(count).as(mutant).isGreaterThanOrEqualTo(5)));
    }

    private static Map<String, Integer> catches(RegisteredLanguage language, boolean beyondCourse)
            throws CommandException {
        Map<String, Integer> catches = new TreeMap<>();
        for (int seed = 1; seed <= 200; seed++) {
            Suite suite = new Suite(Suite.Subject.SIMULATOR, language);
            suite.add(new Source(
                    "test.as",
                    Generators.of(language.definition(), Purpose.SIMULATOR)
                            .orElseThrow()
                            .generate(new RandomChoices(seed), beyondCourse ? Syllabus.MANUAL : Syllabus.COURSE)
                            .text()));
            suite.missed().forEach(mutant -> catches.putIfAbsent(mutant.id(), 0));
            suite.caught().forEach(mutant -> catches.merge(mutant.id(), 1, Integer::sum));
        }
        return catches;
    }

    @Test
    void aWeakSuiteGetsAHintForEachMutantThatItMisses(@TempDir Path folder) throws Exception {
        String json = Json.text(
                new SuiteReport(suite("simulator", "lc3101", Fixtures.write(folder, "halt.as", "\thalt\n")))::write);

        assertThat(Pattern.compile("\"name\":\"([^\"]+)\"[^}]*\"tests\"")
                        .matcher(json)
                        .results()
                        .map(name -> name.group(1)))
                .containsExactly("halt-not-counted", "halt-keeps-pc");
        assertThat(json)
                .containsSubsequence("\"missed\":[", "cmov-always", "\"hint\":\"use cmov with a condition of 0");
    }

    @Test
    void aTestBeyondTheCoursesLimitsDoesNotCount(@TempDir Path folder) throws Exception {
        Path longest = Fixtures.write(folder, "a.as", "\tnoop\n".repeat(199) + "\thalt\n");
        Path tooLong = Fixtures.write(folder, "b.as", "\tnoop\n".repeat(200) + "\thalt\n");
        List<Path> twenty = Collections.nCopies(20, Fixtures.write(folder, "empty.as", "\t.fill 0\n"));

        assertThat(report("simulator", longest)).contains("caught 4 of").doesNotContain("does not count");
        assertThat(report("simulator", tooLong)).contains("more than 200 instructions", "caught 0 of");
        assertThat(report("assembler", longest)).contains("the limit is 50", "caught 0 of");
        assertThat(report("assembler", twenty, SUITES.resolve("assembler-tests/encodings.as")))
                .contains("at most 20 tests", "caught 0 of");
    }
}
