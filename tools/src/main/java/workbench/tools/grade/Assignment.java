package workbench.tools.grade;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import workbench.frontend.text.Diagnostics;
import workbench.tools.Toolchain;
import workbench.tools.submission.FileSelector;
import workbench.tools.yaml.Yaml;
import workbench.tools.yaml.YamlText;

/**
 * What is asked of each submission.
 *
 * @param latePenalty the share of its total that late work loses
 * @param courseFiles the descriptions of its machines, and the files that it provides
 */
public record Assignment(String name, List<Test> tests, Optional<BigDecimal> latePenalty, List<String> courseFiles) {
    /** One test. Its visibility is in Gradescope's words. */
    public record Test(String name, BigDecimal points, String visibility, Task task) {
        /** Whether students never see it, even when they get their marks. */
        boolean isHidden() {
            return visibility.equals("hidden");
        }
    }

    /** Reads an assignment, or reports all that is wrong with it. Its own files are looked for from {@code folder}. */
    public static Optional<Assignment> read(Diagnostics diagnostics, Path folder, Toolchain toolchain) {
        // Odd spaces are text, unless the file makes no sense that way.
        boolean isPasted = YamlText.hasOddSpaces(diagnostics.source().text())
                && read(new Diagnostics(diagnostics.source()), folder, toolchain, false)
                        .isEmpty();
        return read(diagnostics, folder, toolchain, isPasted);
    }

    private static Optional<Assignment> read(
            Diagnostics diagnostics, Path folder, Toolchain toolchain, boolean isPasted) {
        return Yaml.read(diagnostics, new Yaml.Kind("assignment", "`lang` and `tests`"), isPasted)
                .map(root -> new AssignmentReader(root, folder, toolchain).read())
                .filter(read -> !diagnostics.hasErrors());
    }

    public BigDecimal points() {
        return tests.stream().map(Test::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The instructor's own files that the tests read. */
    public List<String> files() {
        return Stream.concat(
                        toolTasks()
                                .flatMap(task -> task.files().stream())
                                .flatMap(program -> program.parts().stream())
                                .map(part -> part.file().name()),
                        courseFiles.stream())
                .distinct()
                .toList();
    }

    /** What the tests look for in a submission. */
    public List<FileSelector> wanted() {
        return tests.stream().map(test -> test.task().wanted()).distinct().toList();
    }

    /** The commands that build and run students' tools. */
    List<String> commands() {
        return toolTasks().map(task -> task.student().commands()).toList();
    }

    Stream<ToolTask> toolTasks() {
        return tests.stream().map(Test::task).filter(ToolTask.class::isInstance).map(ToolTask.class::cast);
    }
}
