package workbench.tests.projects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

/** Builds the example submission for the later projects, with pairs of a right text and a wrong one planted in it. */
abstract class ExampleTools {
    @TempDir
    Path folder;

    String build(String program, List<String> edits) throws Exception {
        assumeTrue(Fixtures.isInstalled("cc"), "the example tools are in C");
        String text = Fixtures.read(Fixtures.example("grading/later/submission/" + program + ".c"));
        for (int i = 0; i < edits.size(); i += 2) {
            assertThat(text).containsOnlyOnce(edits.get(i));
            text = text.replace(edits.get(i), edits.get(i + 1));
        }
        Path source = Fixtures.write(folder, program + ".c", text);
        Cli.Result built = Cli.process(
                new ProcessBuilder("cc", "-o", folder.resolve(program).toString(), source.toString()), "");
        assertThat(built.status()).as(built.error()).isZero();
        return folder.resolve(program)
                + switch (program) {
                    case "pipeline" -> " {in}";
                    case "cache" -> " {in} {block} {sets} {ways}";
                    default -> " {in} {out}";
                };
    }

    Cli.Result fuzz(String program, List<String> edits, Object... more) throws Exception {
        String options = switch (program) {
            case "assembler" -> "--lang lc2k --object --assembler";
            case "linker" -> "--lang lc2k --linker";
            case "pipeline" -> "--pipeline --simulator";
            default -> "--lang lc2k --edition 2023 --cache --simulator";
        };
        return Cli.run(
                "fuzz",
                List.of(options.split(" ", -1)),
                build(program, edits),
                "--out",
                folder.resolve("found"),
                "--timeout",
                30,
                List.of(more));
    }
}
