package workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

class GradeTest {
    private static final Path ASSIGNMENT = Fixtures.example("grading/mult.yml");
    private static final String RIGHT = Fixtures.read(Fixtures.example("lc3101/mult.as"));

    @TempDir
    Path folder;

    private Path zip(String name, Map<String, String> files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return folder.resolve(name);
    }

    private Path tar(String name, String entry, String text) throws IOException {
        OutputStream file = Files.newOutputStream(folder.resolve(name));
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(name.endsWith("gz") ? new GZIPOutputStream(file) : file)) {
            TarArchiveEntry header = new TarArchiveEntry(entry, true);
            header.setSize(text.length());
            tar.putArchiveEntry(header);
            tar.write(text.getBytes(UTF_8));
            tar.closeArchiveEntry();
        }
        return folder.resolve(name);
    }

    @Test
    void aSubmissionMayBeAFileAFolderOrAnArchive() throws IOException {
        Cli.Result result = Cli.run(
                "grade",
                ASSIGNMENT,
                Fixtures.write(folder, "whatever.txt", RIGHT),
                Fixtures.write(folder, "b/project/MULT.AS", RIGHT).getParent().getParent(),
                zip("c.zip", Map.of("p1/mult.as", RIGHT, "__MACOSX/p1/mult.as", "junk", "p1/old/mult.as", "junk")),
                tar("d.tar", "./mult.as", RIGHT),
                tar("e.tar.gz", "p/mult.as", RIGHT));

        assertThat(result.out().lines()).hasSize(5).allMatch(row -> row.endsWith(" 4 / 4"));
    }

    @Test
    void eachBadSubmissionFailsAloneWithItsReason() throws IOException {
        Map<Path, String> reasons = new LinkedHashMap<>();
        reasons.put(
                Fixtures.write(folder, "endless.as", "me\tbeq 0 0 me\nmcand\t.fill 0\nmplier\t.fill 0"),
                "the limit of 1000 steps was reached, at line 1");
        reasons.put(
                Fixtures.write(folder, "wrong.as", "\thalt\nmcand\t.fill 0\nmplier\t.fill 0"),
                "expected reg1 to be 340209378, but it is 0");
        reasons.put(Fixtures.write(folder, "unlabelled.as", "\thalt"), "no register or label is named `mcand`");
        reasons.put(Fixtures.write(folder, "broken.as", "\toops"), "line 1: lc3101 has no opcode `oops`");
        reasons.put(
                Fixtures.write(folder, "long.as", RIGHT + "\tnoop\n".repeat(40)),
                "expected at most 50 lines, but the program takes 57");
        reasons.put(zip("escape.zip", Map.of("../mult.as", RIGHT)), "leads out of it");
        reasons.put(tar("absolute.tar", "/tmp/mult.as", RIGHT), "leads out of it");
        reasons.put(zip("bomb.zip", Map.of("mult.as", " ".repeat(40 << 20))), "more than 32 megabytes");
        reasons.put(zip("two.zip", Map.of("Mult.as", RIGHT, "MULT.as", "")), "more than one mult.as");
        reasons.put(zip("other.zip", Map.of("mul.as", RIGHT)), "has no mult.as; it has `mul.as`");
        reasons.put(Fixtures.write(folder, "fake.zip", "not a zip"), "cannot read the submission");

        Cli.Result result =
                Cli.run("grade", ASSIGNMENT, List.copyOf(reasons.keySet()), Fixtures.example("lc3101/mult.as"));

        assertThat(result.status()).isZero();
        assertThat(result.out())
                .containsSubsequence(reasons.entrySet().stream()
                        .flatMap(bad -> Stream.of(bad.getKey().toString(), " 0 / 4", bad.getValue()))
                        .toList())
                .endsWith(" 4 / 4\n");
    }

    @Test
    void aLinkInAFolderIsNotFollowed() throws IOException {
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("cheat")).resolve("mult.as"), Fixtures.example("lc3101/mult.as"));

        assertThat(Cli.run("grade", ASSIGNMENT, folder.resolve("cheat")).out()).contains("0 / 4", "has no mult.as");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lisp|(print (readline))|input: \"007\\n\", expect: {output: 007}|passed",
                "lisp|(printi 8)|expect: {output: 7}|the output differs",
                "lisp|(loop 1)|expect: {output: 7}|the limit of 1000000 steps",
                "lisp|(loop (print \"spam spam\"))|expect: {output: 7}|printed more than",
                "lisp|(/ 1 0)|expect: {stop: division-by-zero}|passed",
                "lisp|(printi 1)|expect: {stop: fault}|expected the stop `fault`",
                "lisp|(printc 65)|limits: {ticks: 5, words: 3}|passed",
                "lisp|(printc 65)|limits: {ticks: 4}|at most 4 ticks, but the program takes 5",
                "lisp|(printc 65)|limits: {words: 2}|at most 2 words",
                "toy|MOV R1 -1|expect: {R1: 0xFFFFFFFF}|passed",
                "hw1|1 5 0|expect: {R1: 5, R2: \"?\", 1: 5}|passed",
                "hw1|1 5 0|expect: {R2: 100}|but it is ?",
                "sm275|READ 3, M2|expect: {M2: 3}|passed"
            })
    void testsWorkInEveryLanguage(String language, String program, String test, String expected) {
        Path assignment = Fixtures.write(folder, "a.yml", "lang: " + language + "\ntests:\n  - {" + test + "}\n");

        assertThat(Cli.run("grade", assignment, Fixtures.write(folder, "program", program), "--format", "json")
                        .out())
                .contains(expected);
    }

    @Test
    void gradescopeGetsItsResultsFile() {
        assertThat(Cli.run("grade", ASSIGNMENT, Fixtures.example("lc3101/mult.as"), "--format", "gradescope")
                        .out())
                .startsWith("{\"output_format\":\"text\",")
                .contains(
                        "\"score\":4,\"tests\":[",
                        "{\"name\":\"one\",\"score\":1,\"max_score\":1,\"status\":\"passed\",\"output\":\"\",\"visibility\":\"after_due_date\"}");
        assertThat(Cli.run("grade", ASSIGNMENT, "a", "b", "--format", "gradescope")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void studentsTextStaysText() throws Exception {
        Path markup = Fixtures.write(folder, "<b>&.as", "\t]]><x>\u0001;=1+1");

        assertThat(Cli.run("grade", ASSIGNMENT, "=cmd()", markup, "--format", "csv")
                        .out())
                .contains("\n'=cmd(),not graded,4,")
                .doesNotContain(";=");
        String xml = Cli.run("grade", ASSIGNMENT, markup, "--format", "junit").out();
        Document report = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        assertThat(report.getElementsByTagName("failure").item(0).getTextContent())
                .contains("]]><x>");
        assertThat(xml).contains(" tests=\"3\" failures=\"3\" errors=\"0\"");
    }

    @Test
    void theExampleAssignmentGradesTheWholeProject() {
        assumeTrue(Fixtures.isInstalled("cc"), "the example tools are in C");
        Path right = Fixtures.example("grading/submission");
        Fixtures.files(right).stream()
                .filter(file -> !file.endsWith("duplicate.as"))
                .forEach(file -> Fixtures.write(
                        folder,
                        "flawed/" + right.relativize(file),
                        Fixtures.read(file)
                                .replace("reg[b] != 0", "reg[b] == 0")
                                .replace("static int count;", "static int count")));

        assertThat(Cli.run("grade", Fixtures.example("grading/project.yml"), right, folder.resolve("flawed"))
                        .out())
                .containsSubsequence(
                        "100 / 100",
                        "49.03 / 100",
                        "`cc -o assemble assemble.c` failed",
                        "which executed `cmov",
                        "caught 29 of 31");
    }
}
