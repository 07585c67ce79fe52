package workbench.tools.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static workbench.tools.grade.Grades.RIGHT;
import static workbench.tools.grade.Grades.WRONG;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.frontend.text.Source;
import workbench.tools.grade.Grades;
import workbench.tools.lc.mutate.Suite;

/** What Canvas or a browser adds to a name that was used before changes no mark. */
class SecondUploadTest {
    private static final String FIRST = "\tlw 0 1 G\n\tlw 0 2 x\n\thalt\nx\t.fill G\n";
    private static final String SECOND = "G\tnoop\n\tlw 0 2 y\ny\t.fill Stack\n";
    private static final String HALT = "\thalt\n";
    private static final String UUID = "-0f8fad5b-d9cb-469f-a165-70867728950e";

    @TempDir
    Path folder;

    private int uploads = 9000;

    /** Adds a student's files to the class's download, in the order in which they were uploaded. */
    private void upload(String student, Object... namesAndContents) {
        for (int index = 0; index < namesAndContents.length; index += 2) {
            Archives.unpacked(
                    folder.resolve("class"),
                    student + "_" + (100 + student.charAt(0)) + "_" + ++uploads + "_" + namesAndContents[index],
                    namesAndContents[index + 1]);
        }
    }

    private Grades grades(String... tests) {
        return Grades.of(
                folder, "lang: lc2k\ntests:\n  - {" + String.join("}\n  - {", tests) + "}\n", folder.resolve("class"));
    }

    private static void assertAlikeAndAboveZero(Grades grades) {
        assertThat(grades.scores())
                .as(grades.toString())
                .containsOnly(grades.scores().get(0))
                .doesNotContain("0", "not graded");
    }

    @Test
    void aLinkersTestStaysTogetherAndItsLaterUploadsCount() {
        upload("a", "t_0.as", FIRST, "t_1.as", SECOND);
        upload("b", "t_0-1.as", FIRST, "t_1-2.as", SECOND);
        upload("c", "t_0" + UUID + ".as", FIRST, "t_1 (1)-1.as", SECOND);
        upload("d", "t_0.as", HALT, "t_1.as", SECOND, "t_0-1.as", FIRST);
        upload("e", "t_0-1.as", HALT, "t_1.as", SECOND, "t_0.as", FIRST);

        Grades grades = grades("points: 11, mutate: linker");

        assertAlikeAndAboveZero(grades);
        assertThat(grades.report()).contains("t_0.as does not count: t_0-1.as replaces it");
    }

    @Test
    void filesThatAreNamedOneByOneMayHaveCanvassPrefixes() throws Exception {
        Suite plain = new Suite(Suite.Subject.LINKER, Fixtures.language("lc2k"));
        plain.addAll(List.of(new Source("t_0.as", FIRST), new Source("t_1.as", SECOND)));
        Suite uploaded = new Suite(Suite.Subject.LINKER, Fixtures.language("lc2k"));
        uploaded.addAll(
                List.of(new Source("x/doe_101_9001_t_0-1.as", FIRST), new Source("x/doe_101_9002_t_1.as", SECOND)));
        Suite own = new Suite(Suite.Subject.LINKER, Fixtures.language("lc2k"));
        own.addAll(List.of(new Source("add_100_200_0.as", FIRST), new Source("add_100_200_1.as", SECOND)));

        assertThat(uploaded.caught())
                .isEqualTo(plain.caught())
                .isEqualTo(own.caught())
                .isNotEmpty();
    }

    @Test
    void aCachesShapeIsStillInTheName() {
        String program = "\tsw 0 1 6\n\tlw 0 1 23\n\tlw 0 1 30\n\thalt\n";
        upload("a", "t.4.2.1.as", program);
        upload("b", "t.4.2.1-1.as", program);
        upload("c", "t.as.4.2-1.1", program);
        upload("d", "t.as.4.2" + UUID + ".1", program);
        upload("e", "t-1.4.2.1 (2).as", program);

        assertAlikeAndAboveZero(grades("points: 10, mutate: cache"));
    }

    @Test
    void theSameTwentyTestsCount() {
        String best = "\tlw 0 1 n\n\tnor 1 1 5\n\thalt\nn .fill -3\n";
        for (int test = 10; test < 29; test++) {
            upload("a", "a" + test + ".as", HALT);
            upload("b", "a" + test + "-1.as", HALT);
            upload("c", "a" + test + ".as", HALT, "a" + test + "-1.as", HALT);
            upload("d", "test-" + test + ".as", test == 10 ? best : HALT);
        }
        upload("a", "z.as", HALT, "z-b.as", best);
        upload("b", "z-1.as", HALT, "z-b-1.as", best);
        upload("c", "z-1.as", best);

        assertAlikeAndAboveZero(grades("points: 30, mutate: simulator"));
    }

    @Test
    void aNameThatEndsInANumberKeepsIt() {
        upload("a", "lab.as", RIGHT, "lab-1.as", WRONG);
        upload("b", "lab-2.as", RIGHT, "lab-1-1.as", WRONG);
        upload("c", "lab-1.as", RIGHT);

        assertThat(grades("file: lab.as, expect: {reg1: 42}", "file: lab-1.as, expect: {reg1: 41}")
                        .scores())
                .containsExactly("2", "2", "0");
    }

    @Test
    void anArchiveThatIsNumberedByTheStudentIsNotLost() {
        upload(
                "a",
                "part-1.zip",
                Archives.zip("one.as", RIGHT, "two.as", WRONG),
                "part-2.zip",
                Archives.zip("p/two.as", RIGHT));

        assertThat(grades("file: one.as, expect: {reg1: 42}", "file: two.as, expect: {reg1: 42}")
                        .scores())
                .containsExactly("2");
    }

    @Test
    void aTarIsStillOneWithASuffixInsideItsExtension() throws Exception {
        Archives.unpacked(folder, "answer.as", RIGHT, "class/", "");
        Process tar = new ProcessBuilder("tar", "czf", "class/a_101_9001_p1.tar-1.gz", "answer.as")
                .directory(folder.toFile())
                .start();

        assertThat(tar.waitFor()).isZero();
        assertThat(grades("file: answer.as, expect: {reg1: 42}").scores()).containsExactly("1");
    }

    /** Each file holds its own name, and the build shows what it sees and then fails. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "main-1.py helper-2.py|cat h*r.py|helper-2.py",
                "helper.py helper-1.py|cat h*r.py|helper-1.py",
                "Main-1.java Helper.java Helper-1.java|echo *.java; cat H*|Helper.java Main.java Helper-1.java",
                "run.sh lib-1.sh|cat l*b.sh|lib-1.sh",
                "a.c b.c b-1.c|cat a.c b.c|a.c b-1.c",
                "a.c b-1.c b-2.c|cat a.c b.c|a.c b-2.c",
                "b.c b-1.c|cat b.c b-1.c|b.c b-1.c",
                "b-1-1.c b-2-1.c|cat b-1.c b-2.c|b-1-1.c b-2-1.c"
            })
    void aBuildFindsTheLastUploadUnderItsOwnName(String files, String build, String seen) {
        List<Object> entries = new ArrayList<>();
        for (String file : files.split(" ", -1)) {
            entries.addAll(List.of(file, file + "\n"));
        }
        upload("a", entries.toArray());

        assertThat(grades("simulator: 'true', build: '" + build + "; false'").report())
                .contains("the exit status was 1 " + seen);
    }
}
