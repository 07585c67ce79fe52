package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;

class ProjectFileTest {
    private static final String NOR = "\tnor 0 0 1\n\thalt\n";

    @TempDir
    Path folder;

    private void project(String rules) {
        Fixtures.write(
                folder,
                "workbench.yml",
                "files:\n" + rules.lines().map(rule -> "  - " + rule + "\n").collect(Collectors.joining()));
    }

    @Test
    void itHoldsBelowItsFolderAndALaterRuleOrAFlagWins() {
        project(
                "{match: '*.as', lang: lc2k, hex: true, edition: 2024, stalls: textbook}\n{match: old/*, lang: lc3101, hex: false}");
        Path deep = Fixtures.write(folder, "p1/tests/A.AS", NOR);
        Path old = Fixtures.write(folder, "old/a.as", "\tnand 0 0 1\n\thalt\n");

        assertThat(Cli.run("run", deep, "--show", "reg1").out()).endsWith("reg1 -1\n");
        assertThat(Cli.run("assemble", deep, "-").out()).startsWith("0x00400001");
        assertThat(Cli.run("assemble", old, "-").out()).startsWith("4194305");
        assertThat(Cli.run("simulate", "--pipeline", deep).out()).contains("readRegA = ");
        assertThat(Cli.run("simulate", "--pipeline", "--edition", "classic", deep)
                        .out())
                .contains("IFID:");
        assertThat(Cli.run("check", deep, old)).isEqualTo(new Cli.Result(0, "", ""));
        assertThat(Cli.run("diff", deep).status()).isZero();
        assertThat(Cli.run("check", "--lang", "lc3101", deep).status()).isEqualTo(1);
        assertThat(Cli.run("check", "--no-project", deep).status()).isEqualTo(1);
    }

    @Test
    void oneFileStandsForAllThatAreLinkedWithIt() {
        project("{match: '*.as', link: [main.as, lib.as]}");
        Path main = Fixtures.write(folder, "main.as", "\tlw 0 1 Five\n\thalt\n");
        Path library = Fixtures.write(folder, "lib.as", "Five\t.fill 5\n");

        assertThat(Cli.run("run", library, "--show", "reg1").out()).endsWith("reg1 5\n");
        assertThat(Cli.run("assemble", "--object", main, "-").out()).contains("Five U 0");
        Fixtures.write(folder, "lib.as", "Five\t.fill six\n");
        assertThat(Cli.run("check", "--json", main, library).out()).containsOnlyOnce("lib.as\",\"line\":1,");
    }

    @Test
    void itNamesADescriptionFromItsOwnFolder() {
        Fixtures.write(folder, "course/stack.isa", Fixtures.read(Fixtures.example("machines/stack.isa")));
        project("{match: '*.txt', machine: course/stack.isa}");
        assertThat(Cli.run("run", Fixtures.write(folder, "week 1/a.txt", "push 7\nwrite\nhalt\n"))
                        .out())
                .isEqualTo("7\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{match: a.as, simulator: 'touch x'}|there is no key `simulator`",
                "{match: a.as, lang: lc2j}|did you mean `lc2k`?",
                "{lang: lc2k}|does not say which files",
                "{match: '[a', lang: lc2k}|no name or pattern",
                "{match: a.as, lang: lc2k, machine: m.isa}|in place of `lang`",
                "match: *.as|quotes"
            })
    void aMistakeInItIsToldWithItsLine(String rule, String message) {
        project(rule);
        Cli.Result result = Cli.run("run", Fixtures.write(folder, "a.as", "\thalt\n"));
        assertThat(result.error()).contains(message, "workbench.yml:2:", "--no-project");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void gradingNeverReadsOne() {
        project("{match: '*.as', lang: lc2k}");
        Path assignment = Fixtures.write(folder, "a.yml", "lang: lc3101\nfile: a.as\ntests:\n  - expect: {reg1: -1}\n");
        Fixtures.write(folder, "student/a.as", NOR);
        Fixtures.write(folder, "student/workbench.yml", "files: [{match: a.as, lang: lc2k}]");
        assertThat(Cli.run("grade", assignment, folder.resolve("student")).out())
                .contains("0 / 1", "has no opcode `nor`");
    }

    @Test
    void aFileThatItNamesAndIsMissingIsLaidAtItsDoor() {
        project("{match: tests/, link: [lib.as]}");

        assertThat(Cli.run("run", Fixtures.write(folder, "tests/deep/a.as", "\thalt\n"))
                        .error())
                .containsSubsequence("workbench.yml` names", "lib.as`, and there is no such file");
    }
}
