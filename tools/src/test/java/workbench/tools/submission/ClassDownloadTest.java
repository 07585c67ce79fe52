package workbench.tools.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static workbench.tools.grade.Grades.ANSWER_TEST;
import static workbench.tools.grade.Grades.RIGHT;
import static workbench.tools.grade.Grades.WRONG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.tools.grade.GradeReport;
import workbench.tools.grade.Grades;

/** A whole class's download gives a row for each student, and never one student's file for everyone. */
class ClassDownloadTest {
    private static final String METADATA = """
            ---
            submission_7001:
              :submitters:
              - :name: Student A
                :sid: '11'
              - :name: !binary |-
                  U3R1ZGVudCDDiQ==
                :sid:
                :email: e@example.com
              :created_at: 2026-10-01 12:00:00.000000000 Z
              :history:
              - :submitters: [{":name": Somebody Else}]
            submission_7002:
              :results: !ruby/hash:ActiveSupport::HashWithIndifferentAccess
                tests: [{name: a test}]
              :submitters:
              - :name: Student B
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> downloads() {
        return Stream.of(
                download(
                        "Canvas",
                        List.of("studenta: 1", "studentb: 1", "studentc: 0", "studentd: 1", "studente: 1"),
                        "studenta_101_9001_answer.as",
                        RIGHT,
                        "studenta_101_9002_report.pdf",
                        "%PDF\0",
                        "studentb_LATE_102_9003_answer-1.as",
                        RIGHT,
                        "studentb_LATE_102_9004_notes.txt",
                        "notes",
                        "studentc_103_9005_p1.zip",
                        Archives.zip("answer.as", WRONG),
                        "studentd_104_9006_answer.as",
                        WRONG,
                        "studentd_104_10007_answer-2.as",
                        RIGHT,
                        "studente_105_9008_p1.zip",
                        Archives.zip("answer.as", WRONG),
                        "studente_105_9009_p1-1.zip",
                        Archives.zip("p1/Answer.as", RIGHT)),
                download(
                        "Canvas, with one name twice and with none",
                        List.of("anon_Xy3Zq: 1", "student (101): 1", "student (102): 0"),
                        "student_101_9001_my answer (1).as",
                        RIGHT,
                        "student_102_9002_answer.as",
                        WRONG,
                        "LATE_anon_Xy3Zq_9003_answer.as",
                        RIGHT),
                download(
                        "Moodle",
                        List.of("Student A: 1", "Student B: 1", "Student É: 0"),
                        "Student A_11_assignsubmission_file/answer.as",
                        RIGHT,
                        "Student A_11_assignsubmission_onlinetext/onlinetext.html",
                        "<p>sorry</p>",
                        "Student B_12_assignsubmission_file_/p1.zip",
                        Archives.zip("p1/answer.as", RIGHT),
                        "Student É_13_assignsubmission_file/answer.as",
                        WRONG),
                download(
                        "Moodle without folders",
                        List.of("Student A: 1", "Student B: 0"),
                        "Student A_11_assignsubmission_file_answer.as",
                        RIGHT,
                        "Student B_12_assignsubmission_file_answer.as",
                        WRONG),
                download(
                        "Blackboard",
                        List.of("s_c: 0", "sa01: 1", "sb02: 0"),
                        "Project_1_sa01_attempt_2026-10-01-12-00-00.txt",
                        "Name: Student A (sa01)\r\n",
                        "Project_1_sa01_attempt_2026-10-01-12-00-00_answer.as",
                        WRONG,
                        "Project_1_sa01_attempt_2026-10-02-09-00-00.txt",
                        "Name: Student A (sa01)\r\n",
                        "Project_1_sa01_attempt_2026-10-02-09-00-00_answer(1).as",
                        RIGHT,
                        "Project_1_sb02_attempt_2026-10-01-12-00-00_answer.as",
                        WRONG,
                        "Project_1_s_c_attempt_2026-10-01-12-00-00.txt",
                        "Name: Student C (s_c)\n"),
                download(
                        "Gradescope",
                        List.of("Student A: 1", "Student É: 1", "Student B: 0", "submission_7003: 1"),
                        "submission_metadata.yml",
                        METADATA,
                        "submission_7001/answer.as",
                        RIGHT,
                        "submission_7002/src/answer.as",
                        WRONG,
                        "submission_7003/answer.as",
                        RIGHT));
    }

    private static Arguments download(String service, List<String> rows, Object... entries) {
        return Arguments.of(service, rows, entries);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("downloads")
    void aDownloadGivesTheSameRowsHoweverItIsNamed(String service, List<String> rows, Object[] entries)
            throws IOException {
        Path unpacked = Archives.unpacked(folder.resolve("wrapper/export"), entries);
        Path zipped = Archives.zipped(folder.resolve("lone/class.zip"), entries);
        List<Path> parts;
        try (Stream<Path> listed = Files.list(unpacked)) {
            parts = listed.sorted().toList();
        }

        for (Object named : List.of(zipped, zipped.getParent(), unpacked, unpacked.getParent(), parts)) {
            Grades grades = Grades.of(folder, ANSWER_TEST, named);

            assertThat(grades.rows()).as(service + " as " + named).isEqualTo(rows);
            assertThat(grades.isComplete()).isTrue();
        }
    }

    @Test
    void aSingleUploadLosesItsPrefixForAToolToo() {
        Path upload = Fixtures.write(folder, "studenta_LATE_101_9001_tool-1.sh", "exit 0");
        String test =
                "lang: lc3101\ntests:\n  - {file: tool.sh, build: cp tool.sh built, simulator: sh built, programs: 1}\n";

        Grades grades = Grades.of(Roster.Layout.AUTO, GradeReport.Format.JSON, folder, test, upload);

        assertThat(grades.report())
                .contains("\"submission\":\"studenta\"", "\"student_id\":\"101\",\"late\":true", "the output stops");
    }

    @Test
    void whatIsPassedOverOrChosenIsSaid() {
        Grades grades = Grades.of(
                folder,
                ANSWER_TEST,
                Archives.zipped(
                        folder.resolve("class.zip"),
                        "P1_sa01_attempt_2026-10-01-12-00-00_answer.as",
                        WRONG,
                        "P1_sa01_attempt_2026-10-03-12-00-00_answer.as",
                        RIGHT,
                        "P1_sb02_attempt_2026-10-01-12-00-00_answer.as",
                        RIGHT,
                        "by mail.as",
                        RIGHT));

        assertThat(grades.rows()).containsExactly("sa01: 1", "sb02: 1");
        assertThat(grades.messages())
                .contains("`by mail.as` in the class's download has no student's name", "sa01 has 2 attempts");
    }

    @Test
    void workThatCannotBeOpenedIsNotGradedAndCostsNobodyElse() {
        Grades grades = Grades.of(
                folder,
                ANSWER_TEST,
                Archives.zipped(
                        folder.resolve("class.zip"),
                        "studenta_101_link.html",
                        "<a>",
                        "studentb_102_9002_p1.rar",
                        "Rar!\0",
                        "studentc_103_9003_p1.zip",
                        Archives.zip("answer.as", " ".repeat(40 << 20)),
                        "studentd_104_9004_answer.as",
                        RIGHT));

        assertThat(grades.rows())
                .containsExactly("studenta: not graded", "studentb: not graded", "studentc: 0", "studentd: 1");
        assertThat(grades.messages()).contains("text or a link", "cannot open `p1.rar`");
        assertThat(grades.isComplete()).isFalse();
    }

    @Test
    void theLimitsAreForEachStudentAndNotForTheClass() {
        List<Object> entries = new ArrayList<>();
        for (int student = 100; student < 103; student++) {
            entries.addAll(List.of("s" + student + "_" + student + "_9" + student + "_answer.as", RIGHT));
            entries.addAll(List.of("s" + student + "_" + student + "_8" + student + "_video.mp4", new byte[20 << 20]));
        }

        assertThat(Grades.of(folder, ANSWER_TEST, Archives.zipped(folder.resolve("class.zip"), entries.toArray()))
                        .scores())
                .containsExactly("1", "1", "1");
    }

    static Stream<Arguments> unknownLayouts() {
        return Stream.of(
                download("folders", List.of("a: 1", "b: 0"), "a/answer.as", RIGHT, "b/p1/answer.as", WRONG),
                download(
                        "archives",
                        List.of("a: 1", "b: 0"),
                        "a.zip",
                        Archives.zip("answer.as", RIGHT),
                        "b.zip",
                        Archives.zip("answer.as", WRONG)),
                download(
                        "both",
                        List.of("a: 1", "b: 0"),
                        "a/answer.as",
                        RIGHT,
                        "b.zip",
                        Archives.zip("answer.as", WRONG)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("unknownLayouts")
    void anUnknownLayoutIsNotGuessed(String layout, List<String> rows, Object[] entries) {
        for (Path download : List.of(
                Archives.unpacked(folder.resolve("class"), entries),
                Archives.zipped(folder.resolve("class.zip"), entries))) {
            Grades guessed = Grades.of(folder, ANSWER_TEST, download);

            assertThat(guessed.scores()).as(layout).containsExactly("not graded");
            assertThat(guessed.messages()).contains("--layout class", "--layout single");
            assertThat(Grades.of(Roster.Layout.CLASS, GradeReport.Format.CSV, folder, ANSWER_TEST, download)
                            .rows())
                    .isEqualTo(rows);
            assertThat(Grades.of(Roster.Layout.SINGLE, GradeReport.Format.CSV, folder, ANSWER_TEST, download)
                            .scores())
                    .singleElement()
                    .isIn("0", "1");
        }
    }

    @Test
    void oneStudentsOwnFilesAreNotTakenForAClass() {
        Path own = Archives.unpacked(
                folder.resolve("own"),
                "answer.as",
                RIGHT,
                "old/answer.as",
                WRONG,
                "add_1_2_test.as",
                WRONG,
                "nand_3_4_test.as",
                WRONG,
                "submission_1/notes.txt",
                "");

        assertThat(Grades.of(folder, ANSWER_TEST, own).rows()).containsExactly(own + ": 1");
    }
}
