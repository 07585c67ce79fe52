package workbench.tools.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.runtime.Cause;
import workbench.runtime.Console;
import workbench.runtime.Outcome;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Machine;
import workbench.tools.CommandException;

class PostMortemTest {
    /** In the text, a slash ends a line. */
    private static List<Cause> causes(String language, String text, long limit) throws CommandException {
        RegisteredLanguage in = Fixtures.LANGUAGES.named(language).orElseGet(() -> Fixtures.exampleMachine(language));
        MachineProgram program = (MachineProgram) Fixtures.program(in, "p", text.replace('/', '\n'));
        Machine machine = program.image().boot(Console.unseen(""), new StepCounter(limit));
        Outcome outcome = Outcome.of(machine.run());
        assertThat(PostMortem.explains(outcome)).as(outcome.message()).isTrue();
        return new PostMortem(program, true).ofMachine(outcome, "", machine, program.image()::boot);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
                    lmc     | no instruction   | 500    | 2 | 450    | LDA v/STA h/OUT/h HLT/v DAT 450
                    lmc     | then data        | 500    | 2 | 902    | LDA v/STA h/h HLT/DAT 450/v DAT 902
                    lmc     | a jump back      | 500    | 2 | 602    | LDA v/STA h/OUT/h HLT/v DAT 602
                    lmc     | a long run       | 300000 | 2 | 602    | LDA v/STA h/h HLT/v DAT 602
                    lmc     | a jump to data   | 500    | 2 | 604    | LDA v/STA h/h HLT/v DAT 604/DAT 450
                    lmc     | a jump to code   | 500    | 2 | 604    | LDA v/STA h/h HLT/v DAT 604/OUT/DAT 450
                    marie   | no instruction   | 500    | 2 | -4096  | Load v/Store h/h, Halt/v, HEX F000
                    marie   | runaway stores   | 20000  | 2 | 5      | Load v/Store h/h, Halt/v, DEC 5
                    marie   | a jump back      | 501    | 2 | -28672 | Load v/Store h/h, Halt/v, HEX 9000
                    lc3     | no instruction   | 500    | 3 | -12288 | .ORIG x3000/LD R0, V/ST R0, H/H HALT/V .FILL xD000
                    lc3     | then a routine   | 300000 | 3 | 5      | .ORIG x3000/LD R0, V/ST R0, H/H HALT/RET/V .FILL 5
                    lc3     | a halting store  | 500    | 3 | 4095   | .ORIG x3000/LD R0, V/ST R0, H/H STI R1, M/V .FILL x0FFF/M .FILL xFFFE
                    lc2k    | no instruction   | 500    | 2 | -1     | ' lw 0 1 v/ sw 0 1 2/ halt/v .fill -1'
                    lc2k    | a jump back      | 500    | 2 | 16842749 | ' lw 0 1 v/ sw 0 1 2/ halt/v .fill 16842749'
                    hw1     | no instruction   | 500    | 1 | 99     | 1 99 8 4 0
                    venus   | no instruction   | 500    | 3 | -1     | la t0, h/li t1, -1/sw t1, 0(t0)/li a0, 10/h: ecall
                    venus   | a jump to itself | 500    | 3 | 111    | la t0, h/li t1, 111/sw t1, 0(t0)/li a0, 10/h: ecall
                    mos6502 | no instruction   | 500    | 2 | 2      | 'LDA #2/STA h/h: BRK'
                    """)
    void anOverwrittenHaltIsPutDownToTheStore(
            String language, String what, long limit, int line, int value, String text) throws CommandException {
        List<Cause> causes = causes(language, text, limit);
        assertThat(causes.get(0).line()).as(what).isEqualTo(line);
        assertThat(causes.get(0).text()).contains(" stored " + value + " over ");
        assertThat(causes).noneMatch(cause -> cause.text().contains("was the last instruction"));
    }

    @Test
    void aHaltThatIsOverwrittenButNeverReachedIsNoCause() throws CommandException {
        for (long limit : List.of(500L, 300_000L)) {
            assertThat(causes("lmc", "LDA v/STA h/l BRA l/h HLT/v DAT 450", limit))
                    .map(Cause::text)
                    .containsExactly("the loop that was running: `BRA 2` kept going back to itself");
        }
    }

    @Test
    void aStoreToDataOverwritesNoInstructionThatIsKeptApartFromIt() throws CommandException {
        assertThat(causes("toy", "3/MOV R0 2/STORE R0 R0/DIV R0 R0 R1", 500))
                .isNotEmpty()
                .noneMatch(cause -> cause.text().contains(" over "));
    }
}
