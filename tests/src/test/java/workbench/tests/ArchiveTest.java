package workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;

/** The archive that {@code mvn package} has made, unpacked under a path with spaces, and the manual's commands run in it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ArchiveTest {
    private Path folder;
    private Path home;

    @BeforeAll
    void unpack(@TempDir Path temporary) throws IOException {
        String name = Cli.run("--version").out().strip().replace(' ', '-');
        Path archive = Fixtures.ROOT.resolve("cli/target/" + name + ".zip");
        assumeTrue(Files.exists(archive), "the archive is made by `mvn package`");
        folder = temporary.resolve("my courses");
        home = folder.resolve(name);
        try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                    assertThat(file.toFile().setExecutable((entry.getUnixMode() & 1) != 0))
                            .isTrue();
                }
            }
        }
    }

    private ProcessBuilder shell(String command) {
        ProcessBuilder builder = new ProcessBuilder("bash", "-o", "pipefail", "-c", command).directory(home.toFile());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        // Most commands end before HotSpot's optimiser would pay.
        builder.environment().put("WORKBENCH_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put("PATH", Path.of(Fixtures.JAVA).getParent() + File.pathSeparator + System.getenv("PATH"));
        return builder;
    }

    /** A first launch takes seconds, so the other tests use the cache that this one fills. */
    @Order(1)
    @Test
    void twoFirstLaunchesAtOnceBothWorkAndWriteNothingIntoTheFolder() throws Exception {
        List<Path> before = Fixtures.files(home);

        Cli.Result result = Cli.process(
                shell("./workbench run examples/euler2.lisp & ./workbench run examples/euler2.lisp; wait $!"), "");

        assertThat(result).isEqualTo(new Cli.Result(0, "4613732\n4613732\n", ""));
        assertThat(Fixtures.files(home)).isEqualTo(before);
        assertThat(Fixtures.files(folder.resolve("cache")))
                .anyMatch(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
    }

    @Test
    void itRunsWithNoCacheToWriteTo() throws Exception {
        assertThat(Cli.process(shell("XDG_CACHE_HOME=/dev/null/none ./workbench run examples/hello.lisp"), ""))
                .isEqualTo(new Cli.Result(0, "Hello, world!\n", ""));
    }

    @Test
    void linkedAsAVerbItActsAsThatVerbEvenInThePlainLocale() throws Exception {
        String script =
                "mkdir ../bin && cd ../bin && for verb in assemble simulate; do ln -s ../workbench-*/workbench $verb; done && export LC_ALL=C && name=$'\\303\\251'.mc"
                        + " && ./assemble ../workbench-*/examples/lc3101/mult.as $name && ./simulate $name | grep total && rm $name";

        assertThat(Cli.process(shell(script), ""))
                .isEqualTo(new Cli.Result(0, "total of 116 instructions executed\n", ""));
    }

    @Test
    void theJarToCompileAgainstHoldsOnlyThePublicPackage() throws IOException {
        try (ZipFile jar =
                ZipFile.builder().setPath(home.resolve("lib/workbench-api.jar")).get()) {
            assertThat(Collections.list(jar.getEntries()))
                    .map(ZipArchiveEntry::getName)
                    .filteredOn(name -> name.endsWith(".class"))
                    .contains("workbench/tools/api/Workbench.class")
                    .allMatch(name -> name.startsWith("workbench/tools/api/"));
        }
    }

    @Test
    void aJavaThatIsTooOldIsNamedAsTheCause() throws Exception {
        Path java = Fixtures.write(
                Files.createDirectories(folder.resolve("old/bin")),
                "java",
                "#!/bin/sh\necho 'java.lang.UnsupportedClassVersionError: workbench/cli/Main' >&2\nexit 1\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        for (int launch = 0; launch < 2; launch++) {
            Cli.Result result = Cli.process(shell("JAVA_HOME=${PWD%/*}/old ./workbench --version"), "");
            assertThat(result)
                    .isEqualTo(new Cli.Result(
                            1,
                            "",
                            "error: " + java + " is too old; install Java 17 or later, or point JAVA_HOME at it\n"));
        }
    }

    /** The launcher starts {@code run} from the boot class path, unless it is to use Truffle. */
    @ParameterizedTest
    @CsvSource({"--engine jvm, true", "--engine=TRUFFLE, false", "--profile, false"})
    void theLauncherRunsEveryEngine(String option, boolean startsFromBootPath) throws Exception {
        ProcessBuilder launcher = shell("./workbench run examples/euler2.lisp " + option);
        launcher.environment().put("WORKBENCH_OPTS", "-XX:+PrintCommandLineFlags");

        Cli.Result result = Cli.process(launcher, "");

        assertThat(result.out()).contains("4613732");
        assertThat(result.out().contains(".jsa.boot")).isEqualTo(startsFromBootPath);
        assertThat(result.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1",
        "JDK_JAVA_OPTIONS, @../options, Parallel",
        "_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel",
        "WORKBENCH_OPTS, -XX:+UseG1GC, G1",
        "JAVA_TOOL_OPTIONS, -XX:-UseGCOverheadLimit, Serial"
    })
    void theUsersCollectorWins(String variable, String option, String collector) throws Exception {
        Fixtures.write(folder, "options", "-XX:+UseParallelGC");
        ProcessBuilder launcher = shell("./workbench diff examples/hello.lisp");
        launcher.environment().put(variable, option + " -XX:+PrintCommandLineFlags");

        Cli.Result result = Cli.process(launcher, "");

        assertThat(result.out()).contains("-XX:+Use" + collector + "GC").doesNotContain("skipped");
        assertThat(result.status()).isZero();
    }

    @Test
    void everyLibraryHasItsLicence() {
        Path licenses = home.resolve("licenses");
        String others = Fixtures.read(licenses.resolve("README.txt"));

        assertThat(Pattern.compile("\\(([\\w.-]+):([\\w.-]+):([\\w.]+) - ")
                        .matcher(Fixtures.read(licenses.resolve("THIRD-PARTY.txt")))
                        .results())
                .hasSizeGreaterThan(20)
                .allSatisfy(library -> {
                    Matcher named =
                            Pattern.compile("(?m)^(\\S+) +(\\S+\\.txt) ").matcher(others);
                    Path text = named.results()
                            .filter(row -> library.group(1).startsWith(row.group(1)))
                            .map(row -> licenses.resolve("texts").resolve(row.group(2)))
                            .findFirst()
                            .orElse(licenses.resolve(library.group(2) + "-" + library.group(3)));
                    assertThat(Fixtures.files(text))
                            .as(library.group())
                            .anyMatch(file -> Fixtures.read(file).matches("(?is).*warrant.*"));
                });
        assertThat(Fixtures.read(Fixtures.files(licenses).stream()
                        .filter(file -> file.toString().matches(".*/commons-csv.*/NOTICE.txt"))
                        .findFirst()
                        .orElseThrow()))
                .contains("Commons CSV");
    }

    @Test
    void theGradescopeBundleRunsInThatServicesFoldersAndAlwaysLeavesResults() throws Exception {
        assumeTrue(Fixtures.isInstalled("cc"), "the example tools are in C");
        Fixtures.write(folder, "course/programs/halt.as", "\thalt\n");
        Fixtures.write(folder, "course/starter/build.sh", "#!/bin/sh\ncc -o simulate simulate.c\n");
        Fixtures.write(folder, "course/p 1/it's.yml", """
                lang: lc3101
                provided: ../starter
                tests:
                  - {file: simulate.c, build: ./build.sh, simulator: './simulate {in}', files: ../programs/halt.as, programs: 2}
                  - {file: mult.as, points: 2, expect: {reg1: 340209378}}
                """);
        Path results = folder.resolve("autograder/results/results.json");
        String run = "cd ../autograder && ./run_autograder";

        Cli.Result made = Cli.process(
                shell("./workbench grade ../course/*/*.yml --gradescope-bundle ../bundle.zip && rm -r ../course"
                        + " && mkdir -p ../autograder/source && cp -r examples/grading/submission ../autograder"
                        + " && cd ../autograder/source && jar xf ../../bundle.zip && bash setup.sh"
                        + " && install run_autograder .. && cd .. && ./run_autograder"),
                "");

        assertThat(made.error()).isEmpty();
        assertThat(Fixtures.read(results)).contains("\"score\":3,\"tests\"");
        for (String mishap :
                List.of("rm -r ../autograder/submission", "echo oops > ../autograder/source/workbench.jar")) {
            Cli.process(shell(mishap + "; " + run), "");
            assertThat(Fixtures.read(results))
                    .as(mishap)
                    .contains("is not graded")
                    .doesNotContain("\"score\"");
        }
    }

    @Test
    void aLocaleThatIsNotInstalledStillOpensAnyName() throws Exception {
        String script =
                "name=../$'\\303\\251'.lisp; cp examples/hello.lisp $name; env -u LC_ALL -u LC_CTYPE LANG=xx_YY.UTF-8 ./workbench run $name; rm $name";
        assertThat(Cli.process(shell(script), "")).isEqualTo(new Cli.Result(0, "Hello, world!\n", ""));
    }

    @Test
    void aClosedInputIsAnEmptyOne() throws Exception {
        assertThat(Cli.process(shell("./workbench run examples/cat.lisp <&-"), ""))
                .isEqualTo(new Cli.Result(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource({"format --lang lisp -, (printi 7)", "diff examples/cat.lisp -i -, agrees"})
    void aVerbThatReadsAllItsInputTakesAPipe(String command, String printed) throws Exception {
        Cli.Result result = Cli.process(shell("echo '  (printi 7)' | ./workbench " + command), "");

        assertThat(result.error()).isEmpty();
        assertThat(result.out()).contains(printed);
    }

    @Test
    void theShellCompletesVerbsAndOptions() throws Exception {
        String script =
                "source completion/workbench.bash; COMP_WORDS=(workbench run --eng); COMP_CWORD=2; COMP_LINE='workbench run --eng'; _complete_workbench 2>/dev/null; echo ${COMPREPLY[*]}";

        assertThat(Cli.process(shell(script), "").out()).isEqualTo("--engine\n");
    }

    List<Path> pages() {
        return Stream.concat(
                        Stream.of(Fixtures.ROOT.resolve("README.md")),
                        Fixtures.files(Fixtures.ROOT.resolve("docs")).stream())
                .filter(page -> page.toString().endsWith(".md"))
                .toList();
    }

    /** In a {@code console} block, a line of {@code ...} stands for any lines, and those three dots within a line for any text. */
    @ParameterizedTest
    @MethodSource("pages")
    void theManualsCommandsPrintWhatItShows(Path page) throws Exception {
        String text = Fixtures.read(page);
        assumeTrue(
                Fixtures.isInstalled("cc") || !(text.contains("$ cc ") || text.contains("project.yml")),
                "the example tools are in C");
        for (String block : Pattern.compile("(?s)```console\n(.*?)```")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList()) {
            for (String session : block.substring(2).split("(?m)^\\$ ", -1)) {
                String command = session.substring(0, session.indexOf('\n'));
                String expected = session.substring(command.length())
                        .lines()
                        .skip(1)
                        .map(line -> line.equals("...")
                                ? "(?s:.*?)"
                                : Arrays.stream(line.split("\\.\\.\\.", -1))
                                                .map(Pattern::quote)
                                                .collect(Collectors.joining(".*"))
                                        + "\n")
                        .collect(Collectors.joining());

                String output = Cli.process(shell("exec 2>&1; " + command), "").out();

                assertThat(output).as(command).matches(expected + "\n*");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndItsHeading(Path page) {
        String prose = Fixtures.read(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
        Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)")
                .matcher(prose)
                .results()
                .forEach(link -> {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).exists();
                    if (link.group(2) != null) {
                        assertThat(Fixtures.read(target).lines().filter(line -> line.startsWith("#")))
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-'))
                                .contains(link.group(2));
                    }
                });
    }

    @Test
    void theManualShowsItsCodeAsItIsAndNamesEveryOption() {
        String manual = pages().stream().map(Fixtures::read).collect(Collectors.joining());
        for (Path example : Fixtures.files(Fixtures.example("java"))) {
            assertThat(manual)
                    .contains(Fixtures.read(example)
                            .substring(Fixtures.read(example).indexOf("public class")));
        }
        assertThat(manual).contains(Fixtures.read(Fixtures.ROOT.resolve("editors/neovim/workbench.lua")));
        for (String verb : Cli.verbs()) {
            Pattern.compile("--[a-z-]+")
                    .matcher(Cli.run(verb, "--help").out())
                    .results()
                    .forEach(option -> assertThat(manual).contains(option.group()));
        }
    }
}
