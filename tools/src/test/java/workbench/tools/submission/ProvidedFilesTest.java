package workbench.tools.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.tools.grade.Grades;

/** The instructor's files go into each build, and one that was forgotten is nobody's zero. */
class ProvidedFilesTest {
    private static final String MAKEFILE = "sim: part.o driver.o\n\tcc -o sim part.o driver.o\n";

    /** It passes for an assembler of {@code halt.as}. */
    private static final String DRIVER =
            "#include <stdio.h>\nint part(void);\nint main(void) { printf(\"%d\\n\", part()); return 0; }\n";

    private static final String PART = "int part(void) { return 25165824; }\n";

    @TempDir
    Path folder;

    private Path course;

    @BeforeEach
    void writeTheCourse() {
        assumeTrue(Fixtures.isInstalled("cc") && Fixtures.isInstalled("make"), "the tools are in C");
        course = Archives.unpacked(folder.resolve("course"), "halt.as", "\thalt\n");
    }

    private Grades grade(String top, String keys, Object... files) {
        String test = "  - {files: halt.as, programs: 0, "
                + (keys.contains("part.c, assembler") ? "" : "assembler: './sim {in}', ");
        return Grades.of(
                course,
                "lang: lc3101\n" + top + "\ntests:\n" + test + keys + "}\n",
                Archives.unpacked(folder.resolve("student"), files));
    }

    private static void assertScore(Grades grades, String score) {
        assertThat(grades.scores()).as(grades.toString()).containsExactly(score);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "driver.c|driver.c|cc -o sim part.c driver.c",
                "driver.c|\"*.c\"|cc -o sim *.c",
                "starter/driver.c|starter/driver.c|cc -o sim part.c driver.c",
                "starter/driver.c|starter|cc -o sim *.c",
                "starter/driver.c|starter/|cc -o sim *.c starter/*.c",
                "starter/lib/driver.c|starter|cc -o sim part.c lib/driver.c",
                "starter/lib/driver.c|\"starter/**/*.c\"|cc -o sim part.c driver.c",
                "../common/driver.c|../common/driver.c|cc -o sim part.c driver.c"
            })
    void aFileIsWhereTheBuildLooksForIt(String file, String provided, String build) {
        Archives.unpacked(course, file, DRIVER);

        assertScore(grade("provided: [" + provided + "]", "file: part.c, build: " + build, "p1/part.c", PART), "1");
    }

    @Test
    void noCopyOfTheStudentsIsBuilt() {
        Archives.unpacked(course, "driver.c", DRIVER, "Makefile", "sim:\n\tcc -o sim *.c $(wildcard *.o)\n");

        assertScore(
                grade(
                        "provided: [driver.c, Makefile]",
                        "build: make",
                        "part-1.c",
                        PART,
                        "driver.c",
                        "broken",
                        "Driver.c",
                        "broken",
                        "driver-1.c",
                        "broken",
                        "driver.o",
                        "broken",
                        "GNUmakefile",
                        "broken"),
                "1");
    }

    @Test
    void aProvidedMakefileSaysWhichFolderIsTheStudents() {
        Archives.unpacked(course, "driver.c", DRIVER, "Makefile", MAKEFILE);

        assertScore(
                grade(
                        "",
                        "build: make, provided: [Makefile, driver.c]",
                        "README",
                        "",
                        "p.zip",
                        Archives.zip("src/Part.c", PART)),
                "1");
    }

    @Test
    void aFoldersSolutionNeverReplacesTheStudentsFile() {
        Archives.unpacked(course, "starter/driver.c", DRIVER, "starter/part.c", PART);
        String keys = "file: part.c, build: cc -o sim part.c driver.c";

        assertScore(grade("provided: starter", keys, "part.c", PART.replace("24;", "25;")), "0");
        assertScore(grade("provided: starter", keys, "part.c", PART), "1");
        assertThat(grade("provided: starter/part.c", keys).messages()).contains("would never be graded");
        assertThat(grade("provided: starter", "build: cc -o sim *.c").messages())
                .contains("warning", "with `file`");
    }

    @Test
    void whatWasBuiltInAProvidedFolderIsBuiltAgain() throws Exception {
        Archives.unpacked(course, "starter/driver.c", DRIVER, "starter/part.c", PART, "starter/Makefile", MAKEFILE);
        Process make = new ProcessBuilder("make", "-s")
                .directory(course.resolve("starter").toFile())
                .start();

        assertThat(make.waitFor()).isZero();
        assertScore(grade("provided: starter", "file: part.c, build: make", "part.c", PART.replace("24;", "25;")), "0");
        assertScore(grade("provided: starter", "file: part.c, build: make", "part.c", PART), "1");
    }

    @Test
    void whatOneTestProvidesIsNotInAnothersBuild() {
        Archives.unpacked(course, "driver.c", DRIVER);
        String keys = "file: part.c, build: cc -o sim part.c driver.c";

        assertScore(
                grade(
                        "",
                        keys + ", provided: driver.c, points: 2}\n  - {assembler: './sim {in}', programs: 1, " + keys,
                        "part.c",
                        PART,
                        "driver.c",
                        "broken"),
                "2");
    }

    @ParameterizedTest
    @CsvSource({
        "drivr.c, no file to provide",
        "'\"*.cpp\"', no file to provide",
        "/etc/passwd, no path from",
        "'{a: b}', single value"
    })
    void whatCannotBeProvidedIsAnError(String provided, String message) {
        assertThat(grade("provided: " + provided, "build: make").messages()).contains("error", message, "a.yml:2:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "driver.c|build: cc -o sim part.c driver.c 2>/dev/null|",
                "driver.c|build: make|sim: part.o driver.o",
                "driver.c|build: cc -o sim *.c|",
                "Makefile|build: make|",
                "course.h|build: cc -include course.h -o sim part.c|",
                "include/course.h|build: make|sim: ; cc -Iinclude -include course.h part.c",
                "libcourse.a|build: make|sim: ; cc part.c -L. -lcourse",
                "build.sh|build: ./build.sh|",
                "run.sh|assembler: 'sh run.sh {in}'|",
                "helper.py|assembler: 'sh own.sh {in}'|"
            })
    void aForgottenFileIsNotTheStudentsZero(String forgotten, String keys, String makefile) {
        Archives.unpacked(course, forgotten, DRIVER);
        Archives.unpacked(
                folder.resolve("student"), makefile == null ? "old/" + forgotten : "Makefile", makefile + "\n");

        Grades grades = grade(
                "", "file: part.c, " + keys, "part.c", PART, "own.sh", "echo \"No module named 'helper'\" >&2; exit 1");

        assertScore(grades, "not graded");
        assertThat(grades.messages()).contains("`" + forgotten + "` lies beside", "`provided`");
    }

    @Test
    void theInstructorsOwnSolutionAndBuildExcuseNobody() {
        Archives.unpacked(course, "part.c", PART, "part.o", "\u007FELF", "sim", "\u007FELF", "driver.c", DRIVER);
        String keys = "file: part.c, build: cc -c part.c && cc -o sim part.o driver.c";

        assertScore(grade("provided: driver.c", keys, "a.txt", "", "b.txt", ""), "0");
        assertScore(grade("provided: driver.c", keys, "part.c", "broken"), "0");
        assertScore(grade("provided: driver.c", "build: make sim", "Makefile", "all:\n"), "0");
        assertScore(grade("provided: driver.c", "build: make", "Makefile", "all:\n"), "0");
    }
}
