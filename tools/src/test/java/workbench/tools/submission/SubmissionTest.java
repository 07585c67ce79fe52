package workbench.tools.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static workbench.tools.grade.Grades.ANSWER_TEST;
import static workbench.tools.grade.Grades.RIGHT;
import static workbench.tools.grade.Grades.WRONG;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.tools.grade.Grades;

/** A score comes only from the student's work: their files are found and built as on their own computer. */
class SubmissionTest {
    private static final String SIMULATOR = Fixtures.read(Fixtures.example("grading/submission/simulate.c"));
    private static final String MAKEFILE = "simulate: simulate.o\n\tcc -o simulate simulate.o\n";
    private static final String SUITE =
            "lang: lc3101\ntests:\n  - {points: 100, mutate: simulator, files: tests/*.as}\n";
    private static final String ONE_TEST = "\tlw 0 1 n\n\tnand 1 1 5\n\thalt\nn .fill -3\n";
    private static final String OTHER_TEST = "\tbeq 0 0 1\n\thalt\n\tsw 0 0 9\n\thalt\n";

    @TempDir
    Path folder;

    private static String toolTest(String keys) {
        assumeTrue(Fixtures.isInstalled("cc") && Fixtures.isInstalled("make"), "the tools are in C");
        return "lang: lc3101\ntests:\n  - {simulator: './simulate {in}', programs: 3, " + keys + "}\n";
    }

    private Path student(Object... files) {
        return Archives.unpacked(folder.resolve("student"), files);
    }

    private void shell(String command) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", command)
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"2001-01-01, true", "2001-01-01, false", "2099-01-01, true", "2099-01-01, false"})
    void theSourceIsGradedAndNeverAnObjectFileBesideIt(String builtOn, boolean isRightNow) throws Exception {
        String test = toolTest("file: Makefile, build: make");
        student("Makefile", MAKEFILE, "simulate.c", isRightNow ? "int main(void) { return 0; }" : SIMULATOR);
        shell("make -C student && touch -d " + builtOn + " student/simulate student/simulate.o");
        Path student = student("simulate.c", isRightNow ? SIMULATOR : "this is not C");
        shell("tar czf student.tgz student");

        assertThat(Grades.of(folder, test, student, folder.resolve("student.tgz"))
                        .scores())
                .containsExactly(isRightNow ? "1" : "0", isRightNow ? "1" : "0");
    }

    @Test
    void filesKeepTheirTimesAndFoldersNeedNoFiles() throws Exception {
        String test = toolTest("build: make");
        Path student = student(
                "Makefile",
                        "simulate: simulate.c\n\tcc -o obj/s simulate.c && cp obj/s simulate\nsimulate.c: a.txt\n\tcp a.txt $@\n",
                "a.txt", SIMULATOR,
                "simulate.c", "out of date",
                "obj/", "");
        shell("touch -d 2001-01-01 student/simulate.c && tar cf student.tar student && '"
                + Path.of(Fixtures.JAVA).resolveSibling("jar") + "' cfM student.zip student");

        assertThat(Grades.of(folder, test, student, folder.resolve("student.tar"), folder.resolve("student.zip"))
                        .scores())
                .containsExactly("1", "1", "1");
    }

    static Stream<Arguments> tools() {
        String direct = "build: cc -o simulate simulate.c";
        return Stream.of(
                tool("file: simulate.c, " + direct, "SIMULATE.C", SIMULATOR),
                tool(direct, "README", "", "Src/Simulate.c", SIMULATOR),
                tool("build: make", "MAKEFILE", MAKEFILE, "Simulate.c", SIMULATOR),
                tool(
                        "build: make",
                        "makefile",
                        "all:\n\tcc -o Simulate main.c\n",
                        "main.c",
                        "#include \"lib/sim.h\"",
                        "Lib/SIM.h",
                        SIMULATOR),
                tool("file: simulate.c, build: cc -o simulate *.c", "Simulate.c", SIMULATOR),
                tool("build: cc -c simulate.c && cc -o simulate simulate.o", "simulate.c", SIMULATOR),
                tool("build: ./build.sh", "build.sh", "#!/bin/sh\ncc -o simulate s.c\n", "s.c", SIMULATOR),
                tool(direct, "report.pdf", "", "p1.zip", Archives.zip("p1/simulate.c", SIMULATOR)));
    }

    private static Arguments tool(String keys, Object... files) {
        return Arguments.of(keys, files);
    }

    @ParameterizedTest
    @MethodSource("tools")
    void aToolIsBuiltAsOnItsOwnersComputer(String keys, Object[] files) {
        Grades grades =
                Grades.of(folder, toolTest(keys), student(files), Archives.zipped(folder.resolve("s.zip"), files));

        assertThat(grades.scores()).as(grades.report()).containsExactly("1", "1");
    }

    @Test
    void theFileAtTheTopHoldsForAToolUnlessItIsAProgram() {
        Path student = student(
                "old/simulate.c", "", "src/simulate.c", SIMULATOR, "src/main.c", "", "programs/answer.as", RIGHT);
        String test = toolTest("build: cc -o simulate simulate.c");

        assertThat(Grades.of(folder, "file: main.c\n" + test, student).scores()).containsExactly("1");
        assertThat(Grades.of(
                                folder,
                                "file: answer.as\n" + test,
                                Archives.unpacked(folder.resolve("b"), "simulate.c", SIMULATOR))
                        .scores())
                .containsExactly("1");
    }

    @Test
    void aSuitesFilesAreFoundInAnyCaseAndCodePage() {
        Path plain = Archives.zipped(folder.resolve("plain.zip"), "tests/a.as", ONE_TEST, "tests/b.as", OTHER_TEST);
        Path upper = Archives.zipped(folder.resolve("upper.zip"), "Tests\\A.AS", ONE_TEST, "Tests\\a.as", OTHER_TEST);
        Path oem = student(
                "oem.zip",
                Archives.zip(Charset.forName("IBM866"), "tests/знак.as", ONE_TEST, "tests/блок.as", OTHER_TEST));
        Path half = Archives.zipped(folder.resolve("half.zip"), "tests/a.as", ONE_TEST);

        List<String> scores = Grades.of(folder, SUITE, plain, upper, oem, half).scores();

        assertThat(scores.subList(0, 3)).containsOnly(scores.get(0)).doesNotContain(scores.get(3));
    }

    @Test
    void namesThatAreNotUtf8StayDistinctInAFolderAndATar() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "other systems refuse such names");
        Path plain = Archives.unpacked(folder.resolve("plain"), "tests/a.as", ONE_TEST, "tests/b.as", OTHER_TEST);
        shell("cp -r plain oem && cd oem/tests && mv a.as \"$(printf '\\247').as\" && mv b.as \"$(printf '\\241').as\""
                + " && cd ../.. && tar cf oem.tar oem");

        List<String> scores = Grades.of(folder, SUITE, plain, folder.resolve("oem"), folder.resolve("oem.tar"))
                .scores();
        shell("rm -r oem");

        assertThat(scores).hasSize(3).containsOnly(scores.get(0));
    }

    @Test
    void anArchiveInsideIsOpenedOnlyForWhatIsNotOutsideAndWithinTheLimits() {
        byte[] bomb = Archives.zip("answer.as", RIGHT, "padding", new byte[33 << 20]);

        Grades grades = Grades.of(
                folder,
                ANSWER_TEST,
                Archives.zipped(
                        folder.resolve("a.zip"), "inner.zip", Archives.zip("p1.zip", Archives.zip("answer.as", RIGHT))),
                Archives.unpacked(
                        folder.resolve("b"), "answer.as", RIGHT, "starter.zip", Archives.zip("answer.as", WRONG)),
                Archives.unpacked(folder.resolve("c"), "answer.as", RIGHT, "damaged.zip", "PK"),
                Archives.unpacked(folder.resolve("d"), "p1.zip", bomb),
                Archives.unpacked(folder.resolve("e"), "p1.zip", Archives.zip("../answer.as", RIGHT)));

        assertThat(grades.scores()).containsExactly("1", "1", "1", "0", "0");
        assertThat(grades.report()).contains("more than 32 megabytes", "leads out of it");
    }

    @Test
    void aLoneFileEarnsNothingForAnotherTestsFile() {
        String test =
                "lang: lc3101\ntests:\n  - {file: one.as, expect: {stop: halt}}\n  - {file: two.as, expect: {stop: halt}}\n";

        assertThat(Grades.of(folder, test, Fixtures.write(folder, "one.as", RIGHT))
                        .scores())
                .containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "build: no-such-cc simulate.c|no-such-cc",
                "build: make|no-such-compiler",
                "build: cd . && no-such-cc simulate.c|no-such-cc",
                "build: ./build.sh|no-such-shell",
                "build: sh /no/such/script.sh|/no/such/script.sh",
                "build: sh full.sh|room on a disk"
            })
    void whatTheGradersComputerLacksIsNeverAZero(String keys, String cause) {
        Path student = student(
                "simulate.c", SIMULATOR,
                "answer.as", RIGHT,
                "Makefile", "all:\n\tno-such-compiler simulate.c\n",
                "build.sh", "#!/usr/bin/env no-such-shell\n",
                "full.sh", "cp simulate.c /dev/full");

        Grades grades = Grades.of(folder, toolTest(keys) + "  - {file: answer.as, expect: {reg1: 42}}\n", student);

        assertThat(grades.report()).contains(",not graded,2,not graded,1,");
        assertThat(grades.messages()).contains("is not graded: ", cause);
        assertThat(grades.isComplete()).isFalse();
    }

    @Test
    void aProgramThatTheBuildDidNotMakeIsTheStudentsFault() {
        Grades grades = Grades.of(folder, toolTest("build: make"), student("Makefile", "all:\n\ttrue\n"));

        assertThat(grades.report()).contains(",0,1,0,", "cannot start `./simulate`");
        assertThat(grades.isComplete()).isTrue();
    }
}
