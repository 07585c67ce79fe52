package workbench.tools.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static workbench.tools.grade.Grades.ANSWER_TEST;
import static workbench.tools.grade.Grades.RIGHT;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.tools.grade.Grades;

/** Numbers in a group's name or in a file's are never taken for Canvas's. */
class DownloadNamesTest {
    /** The first name is read, among the others. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "team_1_101_9001_a.as|team_1 101 a.as",
                "team_1_2_101_9001_a.as|team_1_2 101 a.as",
                "team_1_LATE_101_9001_a.as|team_1 101 a.as late",
                "team_1_2_LATE_3_40_a.as|team_1_2 3 a.as late",
                "team_1_101_text.html|team_1 101",
                "doe_101_9001_text.html|doe 101 text.html",
                "class_2024_101_text.html|class_2024 101",
                "pair_1_5_link.html|pair_1 5",
                "1_101_9001_a.as|1 101 a.as",
                "_101_9001_a.as|101 101 a.as",
                "pair_1_7_30_a.as|pair_1 7 a.as",
                "doe_101_9001_1_2_a.as|doe 101 1_2_a.as",
                "doe_101_9001_2024_a.as|doe 101 2024_a.as",
                "doe_34567_9876543_20241001_a.as|doe 34567 20241001_a.as",
                "class_2024_101_9001_a.as|class_2024 101 a.as",
                "group_2024_34567_9876543_a.as|group_2024 34567 a.as",
                "class_2024_34567_9876543_a.as class_2024_34567_9876544_b.as|class_2024 34567 a.as",
                "class_2024_34567_9876543_a.as roe_41000_9876001_a.as|class_2024 34567 a.as",
                "lab_101_34567_9876543_a.as lab_102_45678_9876544_a.as|lab_101 34567 a.as",
                "doe_500000_400000_20241001_a.as roe_510000_400100_a.as|doe 500000 20241001_a.as",
                "doe_55_9001_2024_a.as roe_56_9002_a.as|doe 55 2024_a.as",
                "doe_1_10_2024_a.as doe_1_11_b.as|doe 1 2024_a.as",
                "team_1_101_9001_a.as ann_1_10_a.as|team_1 101 a.as"
            })
    void theOtherNamesSayWhichNumbersAreCanvass(String download, String meaning) {
        List<String> names = List.of(download.split(" ", -1));

        Upload upload = DownloadNames.read(names).get(names.get(0));

        assertThat(String.join(" ", upload.student(), upload.id(), upload.file(), upload.isLate() ? "late" : "")
                        .strip())
                .isEqualTo(meaning);
    }

    @Test
    void eachGroupHasOneRow(@TempDir Path folder) {
        Archives.unpacked(
                folder,
                "team_1_101_9001_answer.as",
                RIGHT,
                "team_1_101_9002_notes.txt",
                "",
                "team_2_LATE_102_9003_answer-1.as",
                RIGHT,
                "team_3_103_text.html",
                "");

        assertThat(Grades.of(folder, ANSWER_TEST, folder).rows())
                .containsExactly("team_1: 1", "team_2: 1", "team_3: not graded");
    }
}
