package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.syllabus.Purpose;
import workbench.tools.CommandException;
import workbench.tools.diff.Check;
import workbench.tools.diff.Criteria;
import workbench.tools.diff.Tool;
import workbench.tools.diff.ToolCommand;
import workbench.tools.fuzz.Campaign;
import workbench.tools.grade.Grades;
import workbench.tools.submission.Archives;

/** A tool is judged only on what its course defines. The tools here are right by that, and rely on all that it leaves open. */
@Tag("long")
class CourseTest {
    @TempDir
    Path folder;

    /** The command for one of the tools, with each text that is given replaced by the next. */
    private String tool(String command, String... edits) {
        assumeTrue(Fixtures.isInstalled("python3"), "the tools are in Python");
        // A version manager's `python3` is a script that takes five times as long to start.
        String python = Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
        String name = command.split(" ", -1)[0];
        String text = Fixtures.read(Fixtures.RESOURCES.resolve("tools/" + name));
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).contains(edits[i]);
            text = text.replace(edits[i], edits[i + 1]);
        }
        return "'" + python + "' -S '" + Fixtures.write(folder, name, text) + "'" + command.substring(name.length());
    }

    private Cli.Result fuzz(String language, String option, String command, int count, Object... more) {
        return Cli.run(
                "fuzz",
                "--lang",
                language,
                option,
                command,
                "--count",
                count,
                "--out",
                folder.resolve("found"),
                List.of(more));
    }

    private List<String> findings() {
        return Fixtures.files(folder.resolve("found")).stream()
                .filter(file -> !file.toString().matches(".*\\.(txt|in)"))
                .map(Fixtures::read)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "lc3101, --simulator, simulator.py {in}",
        "lc3101, --assembler, assembler.py {in} {out}",
        "lisp, --compiler, compiler.py {in} {out}",
        "acc, --simulator, machine.py {in} {input}",
        "toy, --simulator, toy.py",
        "hw1, --simulator, hw1.py {in}",
        "sm275, --simulator, sm275.py"
    })
    void aRightToolGetsNoFinding(String language, String option, String command) {
        int count = Integer.getInteger("programs", 100);

        Cli.Result result = fuzz(language, option, tool(command), count);

        assertThat(result.out()).contains(count + " runs compared, 0.0% skipped; no programs with a disagreement");
    }

    @ParameterizedTest
    @CsvSource({
        "lc3101, --simulator, simulator.py {in}",
        "lisp, --compiler, compiler.py {in} {out}",
        "acc, --simulator, machine.py {in} {input}",
        "toy, --simulator, toy.py",
        "hw1, --simulator, hw1.py {in}",
        "sm275, --simulator, sm275.py"
    })
    void beyondTheCourseTheSameToolDiffers(String language, String option, String command) throws CommandException {
        Tool tool = new Tool(ToolCommand.parse(tool(command), folder), Tool.DEFAULT_TIMEOUT);
        Purpose kind = option.equals("--compiler") ? Purpose.COMPILER : Purpose.SIMULATOR;
        Campaign campaign = new Campaign(
                Fixtures.language(language),
                Check.ofTool(kind, tool, new Criteria(false, Criteria.Compare.TEXT, true)));

        campaign.run(1, 300, () -> campaign.findings().isEmpty());

        assertThat(campaign.findings()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.as|--simulator|simulator.py {in}| nand 0 0 0/ halt|changes register 0 in step 1",
                "a.as|--simulator|simulator.py {in}| lw 0 1 900/ halt|reads a word that nothing wrote",
                "a.as|--assembler|assembler.py {in} {out}| add 9 0 0|need not catch",
                "a.toy|--simulator|toy.py|4/MOV R0 2147483647/ADD R0 R0 R0/PRINT R0/EXIT|overflows 32 bits",
                "a.hw1|--simulator|hw1.py {in}|1 -7 2 2 14 0|rounds a negative quotient",
                "a.sma|--simulator|sm275.py|WRITE R0/ADD R0, R1/QUIT|calculates with an undefined value",
                "a.acc|--simulator|machine.py {in} {input}|ld #-7/div #2/halt|divides with a negative operand",
                "a.lisp|--compiler|compiler.py {in} {out}|(printi (mod -7 2))|divides with a negative operand in line 1",
                "a.lisp|--compiler|compiler.py {in} {out}|(print \"a\\n\")|no escape",
                "a.lisp|--compiler|compiler.py {in} {out}|(set n1 2)|no name like"
            })
    void aStudentsOwnProgramIsComparedOnlyAsFarAsItsCourseDefinesIt(
            String name, String option, String command, String lines, String reason) {
        Path program =
                Fixtures.write(folder, name, (name.endsWith(".as") ? " " : "") + lines.replace('/', '\n') + "\n");

        Cli.Result result = Cli.run("diff", program, option, tool(command));

        assertThat(result.out()).contains("skipped", reason, "--beyond-course");
        assertThat(result.status()).isZero();
        assertThat(Cli.run("diff", program, option, tool(command), "--beyond-course")
                        .status())
                .isOne();
    }

    @Test
    void aMistakeBeforeTheProgramLeavesTheCourseStillCounts() {
        Path machine = Fixtures.write(folder, "a.as", "\tnand 0 0 1\n\tnand 0 0 0\n\thalt\n");
        Path lisp = Fixtures.write(folder, "a.lisp", "; ours\n(printi (* 2 3)) (print \"\\n\") (printi (/ -7 2))");

        assertThat(Cli.run("diff", machine, "--simulator", tool("simulator.py {in}", "~(registers", "(registers"))
                        .out())
                .contains("a value is wrong after step 1");
        assertThat(Cli.run("diff", lisp, "--compiler", tool("compiler.py {in} {out}", "\"mul\"", "\"add\""))
                        .out())
                .contains("wrong output");
    }

    @Test
    void otherBannersAreAFormatAndStatesCanBeComparedAlone() {
        String[] banners = {
            "\"@@@\", \"state:\"",
            "\"== pc 0 ==\"",
            "machine halted\\ntotal of {count}",
            "{count + 1}",
            "\\t\\treg[ {number} ] ",
            "REG[{number}] = "
        };
        String command = tool("simulator.py {in}", banners);

        assertThat(fuzz("lc3101", "--simulator", command, 10).out())
                .contains("the format differs", "`--compare states`")
                .doesNotContain("a value is wrong");
        assertThat(fuzz("lc3101", "--simulator", command, 10, "--compare", "states")
                        .status())
                .isZero();
        assertThat(Grades.of(
                                folder,
                                "lang: lc3101\ntests:\n  - simulator: \"" + command
                                        + "\"\n    programs: 5\n    compare: states\n",
                                folder)
                        .scores())
                .containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ctypes.c_int32(value).value|value|a word is a signed number of 32 bits",
                "machine:\")/state(pc)|machine:\")|the output stops",
                "pc, count = pc + 1|state(pc); pc, count = pc + 1|a value is wrong after step 1",
                "registers.items()|list(registers.items())[:7]|reg[ 7 ]"
            })
    void comparingStatesStillFindsWhatIsWrongInThem(String right, String wrong, String report) {
        String command = tool("simulator.py {in}", right.replace('/', '\n'), wrong);

        assertThat(fuzz("lc3101", "--simulator", command, 30, "--compare", "states")
                        .out())
                .contains(report);
    }

    @Test
    void aCompilerIsShownEachOfItsBugsOnce() {
        String command = tool(
                "compiler.py {in} {out}",
                "\">=\": \"jmge\"",
                "\">=\": \"jmg\"",
                "\"mod\": \"mod\"",
                "\"mod\": \"div\"",
                "    stack, at = [[]], 0",
                "    assert not re.search(r'\\b(set|if|loop|mod)[a-z]', text)\n    stack, at = [[]], 0");

        fuzz("lisp", "--compiler", command, 60);

        assertThat(findings())
                .satisfiesExactlyInAnyOrder(
                        text -> assertThat(text).contains("(>= "),
                        text -> assertThat(text).contains("(mod "),
                        text -> assertThat(text).containsPattern("(set|if|loop|mod)[a-z]"));
    }

    @Test
    void aSimulatorIsShownEachOfItsBugsOnce() {
        String command = tool(
                "simulator.py {in}",
                "and registers[b]:",
                "and registers[b] > 0:",
                "~(registers[a] &",
                "~(registers[a] |",
                "machine halted",
                "Done");

        assertThat(fuzz("lc3101", "--simulator", command, 60).out())
                .containsOnlyOnce("which executed `cmov")
                .containsOnlyOnce("which executed `nand")
                .containsOnlyOnce("the format differs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ld #2; st * -1", "forever: call forever", "forever: jmp forever"})
    void anImageThatGivesUpOnASmallProgramIsWrongAndNoSkip(String start) {
        String command =
                tool("compiler.py {in} {out}", "for form in parse", "emit('" + start + "')\nfor form in parse");

        assertThat(Cli.run("diff", Fixtures.write(folder, "a.lisp", "(printi 1)"), "--compiler", command)
                        .status())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(printi (- 5))|1:9",
                "(set n1 2) (printi n1)|1:6",
                "(set é 2)|1:6",
                "(printi 1) # a ; b/(printi 2) ; note|2:12",
                "(print \"; \\q\\n\")|1:13"
            })
    void strictRejectsWhatTheCoursesTranslatorCannotTake(String text, String place) {
        Path program = Fixtures.write(folder, "p.lisp", text.replace('/', '\n'));

        assertThat(Cli.run("check", program).status()).isZero();
        assertThat(Cli.run("check", "--strict", program).error())
                .containsOnlyOnce("error: ")
                .contains("p.lisp:" + place);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "simulate", "debug", "diff", "check", "disassemble"})
    void lc2kMachineCodeGetsAWarningFromEveryVerb(String verb) {
        Path code = folder.resolve("call.mc");
        Cli.run("assemble", "--lang", "lc2k", Fixtures.example("lc2k/call.as"), code);

        assertThat(Cli.run(verb, code, verb.matches("check|disassemble") ? List.of() : List.of("--max-steps", "50"))
                        .error())
                .contains("`jalr` is a `cmov`", "--lang lc2k");
        assertThat(Cli.run(verb, code, "--lang", "lc2k").error()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "lc2k, '', nor 1 1 3/nor 2 2 4/nor 3 4 5/halt, true",
        "lc2k, --hex, nor 1 2 3/halt, true",
        "lc3101, '', nand 1 2 3/nand 3 3 3/beq 3 0 0/halt, false",
        "lc3101, '', nand 1 1 3/nand 2 2 4/nand 3 4 5/cmov 1 2 3/halt, false",
        "lc3101, '', halt/.fill 23527424, false"
    })
    void withoutJalrTheWayOfUsingNorTells(String language, String flag, String lines, boolean isWarned) {
        Path source = Fixtures.write(folder, "a.as", " " + lines.replace("/", "\n "));
        Cli.run("assemble", "--lang", language, source, folder.resolve("a.mc"), flag.isEmpty() ? List.of() : flag);

        assertThat(Cli.run("run", folder.resolve("a.mc")).error().contains("--lang lc2k"))
                .isEqualTo(isWarned);
    }

    @Test
    void theExtensionLc2kNamesItsLanguage() {
        Path student =
                Archives.unpacked(folder.resolve("s"), "call.LC2K", Fixtures.read(Fixtures.example("lc2k/call.as")));

        assertThat(Cli.run("run", student.resolve("call.LC2K")).out()).contains("reg 0 63 42 ");
        assertThat(Grades.of(folder, "lang: lc2k\ntests:\n  - expect: {reg1: 63}\n", student)
                        .scores())
                .containsExactly("1");
    }
}
