package workbench.tools.grade;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import workbench.frontend.text.Diagnostics;

/** What is asked of each submission. */
public record Assignment(List<Test> tests) {
    /** One test. Its visibility is in Gradescope's words. */
    public record Test(String name, BigDecimal points, String visibility, Task task) {}

    /** Reads an assignment, or reports all that is wrong with it. Its own files are looked for from {@code folder}. */
    public static Optional<Assignment> read(Diagnostics diagnostics, Path folder) {
        return Yaml.read(diagnostics)
                .map(root -> new AssignmentReader(root, folder).read())
                .filter(read -> !diagnostics.hasErrors());
    }

    public BigDecimal points() {
        return tests.stream().map(Test::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
