package workbench.tools.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.frontend.syllabus.AssemblyError;
import workbench.frontend.syllabus.Syllabus;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.tools.Toolchain;

class CourseKeysTest {
    @TempDir
    Path folder;

    private Optional<Assignment> read(String text) {
        return Assignment.read(new Diagnostics(new Source("a.yml", text)), folder, new Toolchain(Fixtures.LANGUAGES));
    }

    private String settings(String text) {
        ToolTask task = (ToolTask) read(text).orElseThrow().tests().get(0).task();
        return task.language().name() + " " + task.student().criteria();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "course: hanyang|pipeline: true|lang: lc2k, pipeline: true, no-hazards: true",
                "course: hanyang|pipeline: true, no-hazards: false|lang: lc2k, pipeline: true",
                "course: hanyang|pipeline: false|lang: lc2k, compare: states",
                "course: eecs370-2024|cache: '1,1,1'|lang: lc2k, cache: '1,1,1', hex: true, edition: 2024",
                "course: eecs370|pipeline: true, edition: 2023|lang: lc2k, pipeline: true, edition: 2023",
                "course: eecs370|pipeline: true, hex: False|lang: lc2k, pipeline: true",
                "course: fsu\\nlang: lc2k-nand|pipeline: true|lang: lc2k-nand, pipeline: true, stalls: either",
                "lang: lc3101|course: eecs370|lang: lc2k, hex: true",
                "course: itmo|points: 1|lang: acc",
                "course: &other {a: 1}\\nlang: toy|points: 1|lang: toy"
            })
    void aCourseStandsForTheKeysThatATestLeavesOut(String top, String keys, String spelt) {
        String test = "tests:\n  - {simulator: 'true {in}', %s}\n";
        assertThat(settings(top.replace("\\n", "\n") + "\n" + test.formatted(keys)))
                .isEqualTo(settings(test.formatted(spelt)));
    }

    @Test
    void listsAreReadInEitherForm() {
        ToolTask task = (ToolTask)
                read("course: eecs370\ntests:\n  - {assembler: 'true {in}', instructions: [add, 'lw,halt']}\n")
                        .orElseThrow()
                        .tests()
                        .get(0)
                        .task();
        Syllabus syllabus = task.student().criteria().syllabus();
        assertThat(syllabus.instructions()).containsExactly("add", "lw", "halt");
        assertThat(syllabus.errors().orElseThrow()).contains(AssemblyError.BAD_REGISTER);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "course: eecs371|there is no course `eecs371`",
                "lang: lc2k, no-hazards: true|only a pipeline has hazards",
                "lang: lc2k, errors: none|only for an assembler",
                "lang: lc2k, instructions: [add]|must include `halt`"
            })
    void aKeyThatCannotHoldIsRefused(String keys, String reason) {
        Diagnostics diagnostics =
                new Diagnostics(new Source("a.yml", "tests:\n  - {simulator: 'true {in}', " + keys + "}\n"));
        assertThat(Assignment.read(diagnostics, folder, new Toolchain(Fixtures.LANGUAGES)))
                .isEmpty();
        assertThat(new DiagnosticPrinter(false).print(diagnostics)).contains(reason);
    }
}
