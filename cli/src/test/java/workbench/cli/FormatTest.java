package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.frontend.ReadOptions;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.Source;
import workbench.generate.RandomChoices;
import workbench.generate.registry.Generators;
import workbench.ir.Printer;
import workbench.tools.CommandException;
import workbench.tools.workspace.Formatter;

class FormatTest {
    @TempDir
    Path folder;

    static Stream<RegisteredLanguage> languages() {
        return Stream.concat(
                        Fixtures.languages().stream(),
                        Stream.of("mos6502", "lc3101").map(Fixtures::exampleMachine))
                .filter(language -> language.definition().notation().isPresent());
    }

    private static List<String> withoutSpaces(List<String> lines) {
        return lines.stream().map(line -> line.replaceAll("\\h", "")).toList();
    }

    /** The IR is compared here, which the formatter's own check does not look at. */
    @ParameterizedTest
    @MethodSource("languages")
    void theProgramAndItsCommentsStayAndASecondTimeChangesNothing(RegisteredLanguage language) throws CommandException {
        Formatter formatter = new Formatter(language, ReadOptions.DEFAULT);
        Stream<String> examples =
                language.definition().examples().stream().map(name -> Fixtures.read(Fixtures.example(name)));
        Stream<String> generated = IntStream.range(0, 30)
                .mapToObj(seed -> Generators.of(language.definition(), Purpose.OUR_ENGINES)
                        .orElseThrow()
                        .generate(new RandomChoices(seed))
                        .text());
        int changed = 0;
        for (String text : Stream.concat(examples, generated)
                .map(written -> written.replaceAll("(?m)^(?=[\\h(])|(?<=\\d)$", "  "))
                .toList()) {
            Source before = new Source("a" + language.extension(), text);
            if (formatter.errors(before).isEmpty()) {
                List<String> lines = formatter.lines(before);
                Source after = new Source(before.name(), String.join("\n", lines));
                assertThat(formatter.lines(after)).as(text).isEqualTo(lines);
                assertThat(withoutSpaces(lines)).isEqualTo(withoutSpaces(List.of(text.split("\n", -1))));
                assertThat(Printer.print(Fixtures.program(language, after.name(), after.text())
                                .lower(false)))
                        .isEqualTo(Printer.print(
                                Fixtures.program(language, before.name(), text).lower(false)));
                changed += after.text().equals(text) ? 0 : 1;
            }
        }
        assertThat(changed).isGreaterThan(15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "lc3101|~# top/ lw 0  1 Far  get   it/\t\t\t\t# more/longlabel halt ;x~|~# top/          lw 0 1 Far  get   it/                      # more/longlabel halt        ;x/~",
                "acc|~a:/  b: ld   #';' ;one/.string \"x  ;y\"~|~a:/b:      ld      #';'  ;one/        .string \"x  ;y\"/~",
                "hack|~  (TOP)/@TOP/0 ; JMP~|~(TOP)/        @TOP/        0 ; JMP/~",
                "toy|~  MOV R1  1/PRINT R1/EXIT~|~MOV   R1 1/PRINT R1/EXIT/~",
                "lisp|~(defun f (a)/; why/(let ((b 1)/(c 2))/(if a/(+ b/c)/(print \"x /  y\"))))~|~(defun f (a)/  ; why/  (let ((b 1)/        (c 2))/    (if a/        (+ b/           c)/        (print \"x /  y\"))))/~"
            })
    void assemblyIsAlignedAndLispIndented(String language, String text, String expected) {
        assertThat(Cli.runWith(text.replace('/', '\n'), "format", "--lang", language, "-")
                        .out())
                .isEqualTo(expected.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '', crlf", "UTF-8, \uFEFF, lf", "UTF-16LE, \uFEFF, crlf", "ISO-8859-1, '', cr"})
    void aFileIsSavedAsItWas(String encoding, String mark, String ends) throws IOException {
        String end = ends.replace("cr", "\r").replace("lf", "\n");
        Path file = Files.write(folder.resolve("a.as"), (mark + " halt é" + end).getBytes(Charset.forName(encoding)));
        assertThat(Cli.run("format", "--check", file)).isEqualTo(new Cli.Result(1, file + "\n", ""));
        assertThat(Cli.run("format", file)).isEqualTo(new Cli.Result(0, "", ""));
        assertThat(file).hasBinaryContent((mark + "        halt    é" + end).getBytes(Charset.forName(encoding)));
        assertThat(Cli.run("format", "--check", file).status()).isZero();
    }

    @Test
    void aFileWithErrorsOrWithoutALayoutIsLeftAloneAndTheOthersAreDone() {
        Path wrong = Fixtures.write(folder, "a.as", " beq 0 0 nowhere\n");
        Path words = Fixtures.write(folder, "b.mc", " 25165824\n");
        Path right = Fixtures.write(folder, "c.as", " halt\n");
        Cli.Result result = Cli.run("format", wrong, words, right);

        assertThat(result.error()).contains("no label is named", "is left alone", "has no layout");
        assertThat(result.status()).isEqualTo(1);
        assertThat(Stream.of(wrong, words, right).map(Fixtures::read))
                .containsExactly(" beq 0 0 nowhere\n", " 25165824\n", "        halt\n");
    }
}
