package workbench.isa.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.frontend.Fixtures;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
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
                Arguments.of("\"long\" [1:16" + " 0:16".repeat(16) + "] { }", "at most 16 words"),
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
}
