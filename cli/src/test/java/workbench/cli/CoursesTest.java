package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.tools.Choices;
import workbench.tools.CommandException;
import workbench.tools.course.Course;

/** {@code --course}, and {@code course} in a project file. */
class CoursesTest {
    @TempDir
    Path folder;

    /** Each course with each tool that it has options for. */
    static Stream<org.junit.jupiter.params.provider.Arguments> uses() {
        return Course.all().stream()
                .flatMap(course -> Stream.of(Course.Use.values())
                        .filter(use -> !course.options().get(use).isEmpty())
                        .map(use -> org.junit.jupiter.params.provider.Arguments.of(
                                course.names().get(0), use)));
    }

    @ParameterizedTest
    @MethodSource("uses")
    void everyOptionOfACourseReachesTheCheck(String name, Course.Use use) throws CommandException {
        List<String> tool = switch (use) {
            case PIPELINE -> List.of("--pipeline", "--simulator");
            case CACHE -> List.of("--cache", "1,1,1", "--simulator");
            case ALWAYS -> List.of("--assembler");
            default -> List.of("--" + Choices.spelling(use));
        };
        String report = Cli.run("fuzz", "--course", name, tool, "false {in}", "--count", 1, "--out", folder)
                .out();
        assertThat(report).contains("replay: ");
        Course.named("", name)
                .optionsFor(use)
                .forEach((option, value) -> assertThat(report.replace("'", ""))
                        .contains("--" + option + (value.equals("true") ? "" : " " + value)));
    }

    @Test
    void aFlagWinsOverACourseAndThatOverAProjectFile() {
        Path source = Fixtures.write(folder, "a.as", "\tnor 0 0 1\n");
        assertThat(Cli.run("assemble", "--course", "eecs370", source, "-").out())
                .isEqualTo("0x00400001\n");
        assertThat(Cli.run("assemble", "--course", "eecs370", "--lang", "lc3101", source, "-")
                        .status())
                .isOne();

        Fixtures.write(folder, "workbench.yml", "files:\n  - {match: '*.as', course: EECS 370}\n");
        assertThat(Cli.run("assemble", source, "-").out()).isEqualTo("0x00400001\n");
        assertThat(Cli.run("assemble", "--course", "hanyang", source, "-").out())
                .isEqualTo("4194305\n");

        Fixtures.write(folder, "workbench.yml", "files:\n  - {match: '*.as', course: eecs370, hex: false}\n");
        assertThat(Cli.run("assemble", source, "-").out()).isEqualTo("4194305\n");
    }

    @Test
    void aCoursesEditionHoldsWithItsOwnFlagRepeated() {
        Path source = Fixtures.write(folder, "a.as", "\thalt\n");
        assertThat(Cli.run("simulate", "--pipeline", "--course", "eecs370-2024", "--hex", source)
                        .out())
                .contains("readRegA");
        assertThat(Cli.run("simulate", "--pipeline", "--course", "eecs370", source)
                        .out())
                .contains("valA");
    }

    @Test
    void anUnknownCourseInAProjectFileIsShownWhereItStands() {
        Fixtures.write(folder, "workbench.yml", "files:\n  - {match: '*.as', course: eecs371}\n");
        assertThat(Cli.run("check", Fixtures.write(folder, "a.as", "\thalt\n")).error())
                .contains("there is no course `eecs371`", "workbench.yml:2");
    }
}
