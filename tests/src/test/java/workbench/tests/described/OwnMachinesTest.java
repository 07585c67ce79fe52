package workbench.tests.described;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.frontend.text.Source;
import workbench.generate.RandomChoices;
import workbench.generate.registry.Generators;
import workbench.runtime.Capture;
import workbench.runtime.Ending;
import workbench.runtime.Output;
import workbench.runtime.StepCounter;
import workbench.runtime.Stop;
import workbench.runtime.hw1.Hw1Image;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.TraceSettings;
import workbench.tests.Routes;
import workbench.tools.CommandException;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.DifferentialCheck;
import workbench.tools.fuzz.Campaign;

/** Machines that do not ship, on every engine and target, and beside the hand-written machines that two of them copy. */
@Tag("long")
class OwnMachinesTest {
    static Stream<Arguments> machines() {
        return Stream.of(
                Arguments.of(Fixtures.machine(Fixtures.read(Fixtures.RESOURCES.resolve("machines/awkward.isa"))), 100),
                Arguments.of(Fixtures.machine(Fixtures.read(Fixtures.RESOURCES.resolve("machines/doubles.isa"))), 40),
                Arguments.of(quads("1024 words of 8 bits"), 40),
                Arguments.of(quads("1024 bytes, unaligned, big endian"), 20),
                Arguments.of(Fixtures.exampleMachine("mos6502"), 30),
                Arguments.of(Fixtures.exampleMachine("stack"), 30));
    }

    private static RegisteredLanguage quads(String memory) {
        return Fixtures.machine(Fixtures.read(Fixtures.RESOURCES.resolve("machines/quads.isa"))
                .replace("1024 words of 8 bits", memory));
    }

    @ParameterizedTest
    @MethodSource("machines")
    void generatedProgramsAgreeEverywhere(RegisteredLanguage machine, int count) throws CommandException {
        try (DifferentialCheck check = new DifferentialCheck()) {
            Campaign campaign = new Campaign(machine, check);
            campaign.run(1, count, () -> true);
            assertThat(campaign.findings())
                    .extracting(finding -> finding.seed() + ": " + Comparison.explanation(finding.row()))
                    .isEmpty();
            assertThat(campaign.counts().halted()).isGreaterThan(count / 2);
            Routes.assertMostWereCompared(campaign.counts(), count);
        }
    }

    /** The register that {@code pick} would choose is known when it is compiled, and is none of the file's. */
    @ParameterizedTest
    @ValueSource(strings = {"engine ir", "engine jvm", "target jvm"})
    void aConstantIndexOutsideItsRegistersIsOnlyAFault(String route) {
        Routes.assertAgrees(
                route,
                new Source("a.asm", "\tloop L1\nL1:\tsay 0\n\tpick r3\n\tpick r3\n"),
                Fixtures.machine(Fixtures.read(Fixtures.RESOURCES.resolve("machines/awkward.isa"))),
                "");
    }

    private static Image image(RegisteredLanguage language, String name, String text) {
        return ((MachineProgram) Fixtures.program(language, name, text)).image();
    }

    private static String trace(Image image) {
        Capture capture = new Capture(1 << 26);
        Stop stop = image.trace(
                        new TraceSettings(capture.console(new byte[0]), Output.unseen(), false, false),
                        new StepCounter(300))
                .run();
        return capture.text() + stop.reason();
    }

    @Test
    void theDescribedLc3101HasTheWordsAndTheTraceOfTheHandWrittenOne() {
        RegisteredLanguage written = Fixtures.language("lc3101");
        RegisteredLanguage described = Fixtures.exampleMachine("lc3101");
        for (int seed = 0; seed < 300; seed++) {
            String text = Generators.of(written.definition(), Purpose.SIMULATOR)
                    .orElseThrow()
                    .generate(new RandomChoices(seed), Syllabus.MANUAL)
                    .text();
            Image expected = image(written, "a.as", text);
            Image actual = image(described, "a.as", text);
            assertThat(actual.objectFile(false)).as(text).isEqualTo(expected.objectFile(false));
            assertThat(trace(actual)).as(text).isEqualTo(trace(expected));
        }
    }

    /** A description has one kind of fault, and prints no report after it, so there only the state is compared. */
    @Test
    void theDescribedHw1EndsAsTheHandWrittenOneDoes() {
        RegisteredLanguage written = Fixtures.language("hw1");
        RegisteredLanguage described = Fixtures.exampleMachine("hw1");
        Set<Ending> endings = EnumSet.noneOf(Ending.class);
        for (int seed = 0; seed < 1000; seed++) {
            String text = Generators.of(written.definition(), Purpose.OUR_ENGINES)
                    .orElseThrow()
                    .generate(new RandomChoices(seed))
                    .text();
            Hw1Image expected = (Hw1Image) image(written, "a.hw1", text);
            int size = expected.cells().size();
            End end = End.of(expected, size);
            assertThat(End.of(
                            image(
                                    described,
                                    "a.words",
                                    Fixtures.lines(
                                            size, i -> expected.cells().get(i).toString())),
                            size))
                    .as(text)
                    .isEqualTo(end);
            endings.add(end.ending);
        }
        assertThat(endings).contains(Ending.HALT, Ending.FAULT);
    }

    private record End(Ending ending, List<Integer> state, String report) {
        static End of(Image image, int cells) {
            Capture capture = new Capture(1 << 20);
            Machine machine = image.boot(capture.console(new byte[0]), new StepCounter(5000));
            Stop stop = machine.run();
            if (stop.reason().ending() == Ending.HALT) {
                machine.report(stop);
            }
            IntStream state = IntStream.concat(
                    Arrays.stream(machine.registers(), 0, 3),
                    IntStream.range(0, cells).map(machine.memory()::peek));
            return new End(stop.reason().ending(), state.boxed().toList(), capture.text());
        }
    }

    @Test
    void theManualBuildsTheStackMachineOfTheExamples() {
        String page = Fixtures.read(Fixtures.ROOT.resolve("docs/instructor/README.md"));
        Stream<String> shown = Pattern.compile("(?s)```isa\n(.*?)```")
                .matcher(page)
                .results()
                .flatMap(block -> block.group(1).lines());
        assertThat(shown.filter(line -> !line.isEmpty()))
                .containsExactlyInAnyOrderElementsOf(Fixtures.read(Fixtures.example("machines/stack.isa"))
                        .lines()
                        .filter(line -> !line.isEmpty())
                        .toList());
    }
}
