package workbench.tools.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static workbench.tools.grade.Grades.RIGHT;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.tools.submission.Archives;

/** An assignment means what it says, and one that nobody could pass is refused. */
class AssignmentTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lc3101|expect: {reg1: }|`reg1` has no value",
                "lc3101|expect: {reg1: 340,209,378}|write a number without commas",
                "lc3101|expect: {reg1: many}|`reg1` can never be `many`",
                "lc3101|expect: {reg1: 4294967296}|can never be",
                "lc3101|expect: {reg1: 1.5}|can never be",
                "lc3101|expect: {reg1: −1}|typographic minus",
                "lc3101|expect: {65536: 1}|outside memory",
                "lc3101|expect: {\"mem[3]\": 1}|no register or label is named",
                "lc3101|expect: {stop: interrupted}|no lc3101 program ends with",
                "lc3101|{set: {n: 1 2}, expect: {n: 1}}|`n` can never be `1 2`",
                "lc3101|limits: {ticks: 1000}|only the accumulator machine counts ticks",
                "lisp|{target: lc3101, limits: {ticks: 9}}|only the accumulator machine counts ticks",
                "lisp|expect: {x: 1}|needs a machine",
                "toy|expect: {R32: 1}|no register or label is named `R32`",
                "toy|expect: {output: 42}|each with a newline",
                "toy|expect: {stop: end-of-input}|no toy program ends with",
                "hw1|expect: {R2: 1000}|it holds -127..127",
                "hw1|expect: {3: \"?\"}|can never be",
                "sm275|expect: {ZF: 2}|it holds 0..1",
                "lc3101|{file: ../a.as, expect: {reg1: 1}}|no submission can have",
                "lc3101|{mutate: simulator, files: []}|no file of a submission can match",
                "lc3101|simulator: ./simulate < {in}|runs without a shell",
                "toy|{simulator: ./toy, compare: states}|prints no states",
                "toy|{simulator: ./toy, pipeline: true}|lc3101",
                "lc3101|{simulator: ./s, stalls: textbook}|`stalls` is for a test with `pipeline: true`",
                "lc3101|{simulator: ./s, pipeline: true, cache: true}|a test is of one project",
                "lc3101|{simulator: ./s, cache: [3, 2, 1]}|power",
                "lc3101|{simulator: ./s, pipeline: true, edition: 1999}|classic"
            })
    void whatNoProgramCouldMeetIsAnErrorWithItsLine(String language, String test, String message) {
        Grades grades = Grades.of(folder, "lang: " + language + "\ntests:\n  - " + test + "\n", "unread");

        assertThat(grades.messages()).contains(message, "a.yml:3:");
        assertThat(grades.report()).isEmpty();
        assertThat(grades.isComplete()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "strict: True\ntests:\n  - &first {name: a, expect: {reg1: 42}}\n  - {<<: *first, name: b}",
                "strict: no\ntests:\n  - &a {points: 5, expect: {reg1: 0}}\n  - &b {points: 2, expect: {reg1: 0x2A}}\n"
                        + "  - {<<: [*a, *b], points: 9}",
                "usual: &usual\n  points: 1\n  limits: {steps: 1_000}\ntests:\n  - <<: *usual\n  - <<: *usual\n    set: {n: n}",
                "tests:\n  - &self {<<: *self, points: 2.0e0, expect: {reg1: 4_2, n: 0o52, REG1: 42}}"
            })
    void yamlsOwnSpellingsWork(String rest) {
        Grades grades = Grades.of(folder, "lang: lc3101\n" + rest + "\n", Fixtures.write(folder, "answer.as", RIGHT));

        assertThat(grades.scores()).as(grades.messages()).containsExactly("2");
    }

    /** In each, {@code ~} stands for a non-breaking space and {@code _} for a wide one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tests:\n  - expect:\n      output: |-\n        _a_b:~c,~d",
                "tests:\n  - expect:\n      output: _a_b:~c,~d",
                "tests:\n  - expect: {output: \"_a_b:~c,~d\"}",
                "tests:\n~~-~expect:\n~ ~ ~ output:~|-\n~~~~~~~~_a_b:~c,~d",
                "tests:\n  - expect:~{output:~'_a_b:~c,~d'}~# pasted",
                "file: a.lisp~\ntests:\n  - expect:\n      output: ~\"_a_b:~c,~d\""
            })
    void oddSpacesStayInTextAndAreSpacesElsewhere(String rest) {
        UnaryOperator<String> odd = text -> text.replace('~', '\u00A0').replace('_', '\u3000');
        Path student = Archives.unpacked(folder.resolve("s"), "a.lisp", odd.apply("(print \"_a_b:~c,~d\")"));

        Grades grades = Grades.of(folder, odd.apply("lang: lisp\n" + rest + "\n"), student);

        assertThat(grades.scores()).as(grades.toString()).containsExactly("1");
    }

    @Test
    void anInstructorsProgramThatGoesBeyondTheCourseGetsAWarning() {
        Fixtures.write(folder, "zero.as", "\tnand 0 0 0\n\thalt\n");
        String test = "lang: lc3101\ntests:\n  - {simulator: 'true', files: zero.as, programs: 0}\n";
        Path student = Fixtures.write(folder, "answer.as", RIGHT);

        assertThat(Grades.of(folder, test, student).messages()).contains("warning: ", "changes register 0");
        assertThat(Grades.of(folder, test, student).scores()).containsExactly("0");
        assertThat(Grades.of(folder, test.replace("}", ", beyond-course: true}"), student)
                        .messages())
                .isEmpty();
    }

    @Test
    void theMessagesAreThoseOnFile() {
        Path file = Fixtures.RESOURCES.resolve("errors/assignment.yml");

        assertThat(Grades.of(folder, Fixtures.read(file)).messages().replace("a.yml", "assignment.yml"))
                .isEqualTo(Fixtures.read(Path.of(file + ".txt")));
    }

    @Test
    void aTestCanDescribeItsMachine() {
        Fixtures.write(folder, "isa/stack.isa", Fixtures.read(Fixtures.example("machines/stack.isa")));
        String tests =
                "tests:\n  - {input: '4', expect: {result: 24}}\n  - {input: '4', expect: {output: \"25\\n\"}}\n";
        Path student = Fixtures.example("machines/factorial.stk");
        assertThat(Grades.of(folder, "machine: isa/stack.isa\n" + tests, student)
                        .scores())
                .containsExactly("1");
        assertThat(Grades.of(folder, "machine: stack.isa\n" + tests, student).messages())
                .contains("named from the assignment's folder");
        assertThat(Grades.of(folder, "lang: lmc\nmachine: isa/stack.isa\n" + tests, student)
                        .messages())
                .contains("give one of them");
    }

    @Test
    void anAnchorUnderTheKeyMachineIsStillOnlyThat() {
        String assignment = "lang: lc3101\nmachine: &state {reg1: 42}\ntests:\n  - {expect: *state}\n";
        assertThat(Grades.of(folder, assignment, Fixtures.write(folder, "answer.as", RIGHT))
                        .scores())
                .containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rv32|a.s|li a0, 3;li a7, 93;ecall|expect: {exit: 3}|1",
                "rv32|a.s|li a0, 3;li a7, 93;ecall|expect: {exit: 0}|0",
                "lc3|a.asm|.ORIG x3000;LDR R0, R1, #0;exit NOT R0, R0;HALT|set: {R1: x4000, x4000: x1}, expect: {r0: xFFFE, EXIT: x903F}|1",
                "hack|a.asm|@R0;D=M;@sum;M=D;(E);@E;0`JMP|set: {R0: -5}, expect: {sum: -5, 16: 65531}|1"
            })
    void aDescribedMachinesStatusNumbersAndNamesCanBeExpected(
            String lang, String file, String text, String test, String score) {
        Path student = Fixtures.write(folder, file, text.replace(';', '\n').replace('`', ';'));
        assertThat(Grades.of(folder, "lang: " + lang + "\ntests:\n  - {" + test + "}\n", student)
                        .scores())
                .containsExactly(score);
    }
}
