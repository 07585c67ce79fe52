package workbench.tools.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.frontend.machine.MachineProgram;
import workbench.runtime.Capture;
import workbench.runtime.Output;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.TraceSettings;
import workbench.tools.CommandException;

class WorksheetTest {
    private static Map<String, String> exam(long seed, int sheets, int questions) throws CommandException {
        return new Exam(seed, sheets, questions, 8, 25).files();
    }

    private static String trace(String sequence) {
        Capture capture = new Capture(1 << 20);
        Image image = ((MachineProgram) Fixtures.program("question.hw1", sequence)).image();
        Stop stop = image.trace(
                        new TraceSettings(capture.console(new byte[0]), Output.unseen(), false, false),
                        new StepCounter(100))
                .run();
        assertThat(stop.reason().ending().status()).isZero();
        return capture.text();
    }

    /** The questions are judged by what {@code simulate} prints for their files, as an instructor would check them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 8})
    void everySheetIsDifferentFairAndCoversTheTopics(int questions) throws CommandException {
        Map<String, String> files = exam(9, 9, questions);
        Set<String> sequences = new HashSet<>();
        Set<List<Long>> lengths = new HashSet<>();
        for (int sheet = 1; sheet <= 9; sheet++) {
            List<String> traces = new ArrayList<>();
            for (int question = 1; question <= questions; question++) {
                String sequence = files.get("sheet" + sheet + "-question" + question + ".hw1");
                assertThat(sequences.add(sequence)).isTrue();
                assertThat(files.get("key.html")).contains(trace(sequence));
                traces.add(trace(sequence));
            }
            lengths.add(traces.stream()
                    .map(trace -> trace.lines().takeWhile(row -> !row.isEmpty()).count() - 1)
                    .toList());
            assertThat(String.join("", traces))
                    .contains("result out of range", ": jump", "(was ")
                    .containsPattern("\\[R[12]]")
                    .doesNotContain("rounded");
        }
        assertThat(lengths)
                .hasSize(1)
                .allSatisfy(cycles -> assertThat(cycles).allMatch(count -> count >= 8 && count <= 25));
    }

    @Test
    void aSeedGivesTheSameExamAndStaysOffTheSheets() throws CommandException {
        String sheets = exam(271828, 3, 5).get("sheets.html");

        assertThat(sheets).isEqualTo(exam(271828, 3, 5).get("sheets.html")).doesNotContain("271828", "halted");
        assertThat(Pattern.compile("class=\"name\"").matcher(sheets).results()).hasSize(3);
    }

    @Test
    void eachSheetStatesItsRulesAndAnExample() throws CommandException {
        assertThat(exam(1, 1, 5).get("sheets.html"))
                .contains(
                        "1 if R1 &gt; R2",
                        "drops the fraction",
                        "Every cycle counts",
                        "I stays at that cell",
                        "I has moved on")
                .contains("Answer: R1 2, R2 3, I 7, Cycles 5, Changed cells [1] = 2.");
    }
}
