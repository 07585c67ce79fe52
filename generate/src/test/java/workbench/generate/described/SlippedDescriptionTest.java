package workbench.generate.described;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.generate.RandomChoices;
import workbench.generate.registry.Generators;
import workbench.ir.Verifier;

class SlippedDescriptionTest {
    static Stream<String> descriptions() {
        return Stream.concat(
                Stream.of("lc3", "hack", "marie", "lmc", "rv32")
                        .map(name -> Fixtures.LANGUAGES
                                .shippedDescription(name)
                                .orElseThrow()
                                .text()),
                Stream.of("mos6502", "stack", "hw1", "lc3101")
                        .map(name -> Fixtures.read(Fixtures.example("machines/" + name + ".isa"))));
    }

    /** A slip that leaves a description right gives another machine, which must work as well. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("descriptions")
    void aSlipOfThePenGetsAMessageOrAMachine(String description) {
        List<String> words = Pattern.compile("\\w+|\\s+|.")
                .matcher(description.replaceAll("(?m)^#.*", ""))
                .results()
                .map(MatchResult::group)
                .toList();
        for (int seed = 0; seed < Integer.getInteger("slips", 25); seed++) {
            RandomChoices random = new RandomChoices(seed);
            List<String> slipped = new ArrayList<>(words);
            int at = random.below(random.oneIn(2) ? words.size() : Math.min(words.size(), 400));
            slipped.set(
                    at,
                    random.oneIn(3)
                            ? ""
                            : random.oneIn(3) ? random.word("0 1 7 31 32 33 0xFFFFFFFF -1") : random.pick(words));
            Diagnostics diagnostics = new Diagnostics(new Source("a.isa", String.join("", slipped)));
            assertThatCode(() -> Fixtures.LANGUAGES
                            .withOwn(diagnostics)
                            .ifPresentOrElse(
                                    machine -> use(machine, random),
                                    () -> assertThat(new DiagnosticPrinter(false).print(diagnostics))
                                            .contains("error: ")))
                    .as(String.join("", slipped.subList(Math.max(at - 20, 0), Math.min(at + 10, slipped.size()))))
                    .doesNotThrowAnyException();
        }
    }

    private static void use(RegisteredLanguage machine, RandomChoices random) {
        assertThat(machine.definition().referenceCard().orElseThrow()).contains("## Instructions");
        String text = Generators.of(machine.definition(), Purpose.OUR_ENGINES)
                .orElseThrow()
                .generate(random)
                .text();
        Diagnostics diagnostics = new Diagnostics(new Source("a", text));
        MachineProgram program = (MachineProgram) machine.definition().read(diagnostics, ReadOptions.DEFAULT);
        if (!diagnostics.hasErrors()) {
            Verifier.check(program.lower(false), "lowering");
            assertThat(program.image().disassembly(address -> List.of())).isPresent();
        }
    }
}
