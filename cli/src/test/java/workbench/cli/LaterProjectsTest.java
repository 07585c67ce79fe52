package workbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;

/** Objects, linking, and the options of the pipeline and the cache. Their traces are among the transcripts. */
class LaterProjectsTest {
    @TempDir
    Path folder;

    private Path file(String name, String lines) {
        return Fixtures.write(folder, name, lines.replace(';', '\n') + "\n");
    }

    @Test
    void anObjectHasItsWordsItsSymbolsAndItsRelocations() {
        assertThat(Cli.run(
                                "assemble",
                                "--object",
                                file("a.as", "Top lw 0 1 far; sw 0 1 Away; beq 0 0 Top;far .fill Away;Ptr .fill Top"),
                                "-")
                        .out())
                .isEqualTo(
                        "3 2 3 4\n8454147\n12648448\n16842749\n0\n0\nTop T 0\nPtr D 1\nAway U 0\n0 lw far\n1 sw Away\n0 .fill Away\n1 .fill Top\n");
    }

    @Test
    void objectsAndTextLinkAlike() {
        Path first = file("a.as", " lw 0 1 n; lw 0 2 Far; add 1 2 3;n .fill 40");
        Path second = file("b.as", " sw 0 3 Stack; halt;n .fill n;Far .fill 2");
        Path object = folder.resolve("b.obj");
        Cli.run("assemble", "--object", "--hex", second, object);

        assertThat(Cli.run("link", first, object, "-").out())
                .isEqualTo("8454149\n8519687\n655363\n12779528\n25165824\n40\n6\n2\n");
        assertThat(Cli.run("run", first, object, "--set", "a.as:n=1", "--show", "Stack", "--show", "b.obj:n")
                        .out())
                .endsWith("Stack 3\nb.obj:n 6\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "X halt| noop;X .fill 1|the global `X` is defined twice(?s).*b.as:2:1.*::: .*a.as:1:1",
                " halt| lw 0 1 Nope|no file defines the global `Nope`\\n --> .*b.as:1:9",
                " halt|Stack .fill 0|no file may define `Stack`",
                " halt| noop; beq 0 0 Away|b.as:2:10(?s).*`beq` cannot reach another file",
                " halt| .fill 1; noop|this instruction comes after a `.fill`\\n --> .*b.as:2",
                " noop| noop; lw 0 1 -1|fault: address -1 is outside memory.*\\n --> .*b.as:2 \\(address 2\\)"
            })
    void aMessageNamesItsOwnFileAndLine(String first, String second, String message) {
        assertThat(Cli.run("run", file("a.as", indented(first)), file("b.as", indented(second)))
                        .error())
                .containsPattern(message);
    }

    /** A table of arguments loses the space at the start of each. */
    private static String indented(String lines) {
        return Character.isUpperCase(lines.charAt(0)) ? lines : " " + lines;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 0 0|not the header",
                "2 0 0 0;1|promises 2 lines, but the file has 1",
                "1 0 0 0;1 2|expected one word",
                "1 0 0 0;4294967296|does not fit in a 32-bit word",
                "1 0 1 0;1;low T 0|is not a global",
                "1 0 1 0;1;A X 0|`T`, `D` or `U`",
                "1 0 1 0;1;A D 0|not a place in its section",
                "1 0 0 1;1;0 beq a|`lw`, `sw` or `.fill`",
                "1 0 0 1;1;0 lw 9a|cannot be a label",
                "1 0 0 1;1;0 lw a|outside its object"
            })
    void aMalformedObjectIsRefusedAndNothingIsWritten(String object, String message) {
        Cli.Result result = Cli.run("link", file("a.obj", object), folder.resolve("out.mc"));
        assertThat(result.error()).contains(message);
        assertThat(result.status()).isOne();
        assertThat(folder.resolve("out.mc")).doesNotExist();
    }

    @Test
    void whatDoesNotFitOnceItIsLinkedIsRefused() {
        Path large = Fixtures.write(folder, "large.obj", "0 40000 0 0\n" + "0\n".repeat(40_000));
        assertThat(Cli.run("link", file("a.as", " lw 0 1 Stack"), large, "-").error())
                .contains("`Stack` is now at 40001");
        assertThat(Cli.run("link", large, large, "-").error()).contains("longer than the machine's 65536 words");
    }

    @Test
    void anUndefinedGlobalInOneFileSaysHowToLink() {
        assertThat(Cli.run("run", file("a.as", " lw 0 1 Away; lw 0 1 away")).error())
                .containsOnlyOnce("may be defined in another file");
    }

    @Test
    void theDebuggerBreaksAtALineOfAnotherFile() {
        Cli.Result result = Cli.runWith(
                "b double.as:2\nc\nb nope.as:1\n",
                "debug",
                "--lang",
                "lc2k",
                Fixtures.example("lc2k/linked/main.as"),
                Fixtures.example("lc2k/linked/double.as"));
        assertThat(result.out()).contains("=> double.as:2\t\tjalr\t7\t4\n   step 4, next at address 6");
        assertThat(result.error()).contains("name one of the program's files");
    }

    @Test
    void aCachesShapeMayComeFromTheFilesName() {
        assertThat(Cli.run("simulate", "--cache", file("a.as.2.1.1", "\thalt")).out())
                .startsWith("@@@ transferring word [0-1] from the memory");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "simulate --pipeline --cache 1,1,1 A|choose one",
                "simulate --pipeline --ports A|no ports",
                "simulate --pipeline --hex --edition 2023 A|has decimal words",
                "simulate --edition 2023 A|is for --pipeline or --cache",
                "simulate --stalls textbook A|is for --pipeline",
                "simulate --explain A|is for --pipeline or --cache",
                "simulate --cache 512,1,1 A|up to 256",
                "simulate --cache 1,3,1 A|power of two",
                "simulate --cache 1,16,17 A|from 1 to 256 blocks",
                "simulate --cache 4,2 A|BLOCK,SETS,WAYS",
                "simulate --cache A|nothing gives the cache's shape",
                "simulate --pipeline ../examples/toy/squares.toy|only LC3101 and LC-2K",
                "run ../examples/hello.lisp ../examples/hello.lisp|is one file",
                "link a.obj|was that forgotten",
                "link a.obj b.obj|was that forgotten",
                "fuzz --pipeline|name it with --simulator",
                "fuzz --object --simulator true|only an assembler",
                "fuzz --cache --simulator true|must be told each cache's shape",
                "fuzz --lang toy --pipeline --simulator true|has no linker, pipeline or cache"
            })
    void aMisuseNamesItsRemedy(String command, String message) {
        Cli.Result result = Cli.run(
                List.of(command.replace(" A", " ../examples/lc2k/hazards.as").split(" ", -1)));
        assertThat(result.error()).contains(message);
        assertThat(result.status()).isEqualTo(2);
    }
}
