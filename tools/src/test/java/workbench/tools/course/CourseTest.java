package workbench.tools.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import workbench.frontend.Fixtures;
import workbench.tools.CommandException;

class CourseTest {
    @Test
    void theManualListsEveryName() {
        List<String> listed = Fixtures.read(Fixtures.ROOT.resolve("docs/student/courses.md"))
                .lines()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split("\\|", -1)[1].strip().replace("`", ""))
                .toList();
        assertThat(listed)
                .isEqualTo(Course.all().stream()
                        .map(course -> String.join(", ", course.names()))
                        .toList());
    }

    @Test
    void aNameIsReadAsPeopleWriteIt() throws CommandException {
        assertThat(Course.named("--course", "EECS 370 2022").optionsFor(Course.Use.CACHE))
                .isEqualTo(Map.of("lang", "lc2k", "edition", "2023", "compare", "states"));
        assertThatThrownBy(() -> Course.named("--course", "eecs371"))
                .hasMessageContaining("is one of cda3101, eecs370,");
    }
}
