package workbench.frontend.described.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.frontend.ReadOptions;
import workbench.frontend.generate.Purpose;
import workbench.frontend.generate.RandomChoices;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.DiagnosticPrinter;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.ir.Verifier;
import workbench.runtime.Console;
import workbench.runtime.Reason;
import workbench.runtime.StepCounter;

/** Whatever a description says, reading it and running one of its instructions end, with a result or a message. */
class UntrustedDescriptionTest {
    private static final String START =
            "machine m\nmemory mem: 16 words of 16 bits\nregister a: 16 bits\n\"stop\" [0:16] { halt }\n";

    private static String doubling(int count) {
        return "function f0(x) = x + 1\n"
                + Fixtures.lines(count, i -> "function f" + (i + 1) + "(x) = f" + i + "(x) + f" + i + "(x)");
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                Arguments.of("#".repeat(300_000), "at most 262144 characters"),
                Arguments.of("memory big: 4000000000 words of 8 bits", "at most 16777216 words of memory"),
                Arguments.of("registers r0..r999999: 8 bits", "at most 1024 registers"),
                Arguments.of(Fixtures.lines(9, i -> "memory m" + i + ": 1 words of 8 bits"), "at most 8 memories"),
                Arguments.of(
                        Fixtures.lines(1001, i -> "\"i" + i + "\" [" + (i + 1) + ":16] { }"),
                        "at most 1000 instructions"),
                Arguments.of("\"long\" [1:16" + " 0:16".repeat(8) + "] { }", "at most 8 words"),
                Arguments.of("constant c = " + "(".repeat(300) + "1" + ")".repeat(300), "40"),
                Arguments.of("constant c = 1" + " + 1".repeat(5000), "at most 1000 words and marks"),
                Arguments.of("constant c = " + "-".repeat(900) + "1", "nest only 200 deep"),
                Arguments.of(doubling(60) + "\"go\" [1:16] { a = f60(a) }", "only 10000 parts"),
                Arguments.of("function f() = g()\nfunction g() = f()", "calls itself"),
                Arguments.of("function f() { while 1 { }; 1 }\nconstant c = f()", "this has no value"),
                Arguments.of("\"ping\" => \"pong\"\n\"pong\" => \"ping\"", "more than 64 lines"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("excesses")
    void whatPassesALimitIsRefused(String declarations, String message) {
        assertThat(Fixtures.diagnose("a.isa", START + declarations).shown())
                .anyMatch(found -> found.isError() && (found.message() + found.help()).contains(message));
    }

    @Test
    void aDescriptionCanExtendOnlyOneThatShips() {
        assertThat(Fixtures.messages("a.isa", "machine m extends library"))
                .contains("these can be extended: lc3, hack");
        assertThat(Fixtures.diagnose("a.isa", "machine m extends \"../secret.isa\"")
                        .hasErrors())
                .isTrue();
    }

    @Test
    void anInstructionThatLoopsForEverFaults() {
        RegisteredLanguage machine = Fixtures.machine(START + "\"spin\" [1:16] { while 1 { a = a + 1 } }");
        MachineProgram program = (MachineProgram) Fixtures.program(machine, "a.asm", "spin");
        assertThat(program.image()
                        .boot(Console.unseen(""), new StepCounter(5))
                        .run()
                        .reason())
                .isEqualTo(Reason.RAISED);
    }

    @Test
    void aMacroThatCallsItselfIsRefused() {
        assertThat(Fixtures.messages("a.s", ".macro m\nnop\nnop\nm\nm\n.end_macro\nnop\nnop\nnop\nm"))
                .contains("nested more than 32 deep");
    }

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
        String text = machine.definition()
                .generator(Purpose.OUR_ENGINES)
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
