package workbench.isa;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.frontend.ReadOptions;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.Capture;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;

/** Y86-64's text, listing and report. In a text, a slash between spaces ends a line. */
class Y86Test {
    private static final RegisteredLanguage Y86 = Fixtures.language("y86-64");

    private static Image image(String name, String text) {
        return ((MachineProgram) Fixtures.program(Y86, name, text.replace(" / ", "\n"))).image();
    }

    private static String report(Image image) {
        Capture capture = new Capture(Integer.MAX_VALUE);
        Machine machine = image.boot(capture.console(new byte[0]), new StepCounter(100));
        machine.report(machine.run());
        return capture.text();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "irmovq$-2,%r14|30fefeffffffffffffff",
                "a : irmovq 010 , $%rax /* open|30f00a00000000000000",
                "nop / a: mrmovq $a( %rsp ),%rcx // a|1050140100000000000000",
                "rmmovq %rdx,(%rbx)|40230000000000000000",
                "rmmovq %rdx,0X10|402f1000000000000000",
                "pushq%rsp / cmovge %r8,%r9|a04f2589",
                ".byte 0x1ff / .word -2 / .long 0x123456789|fffeff89674523",
                "nop / a: .align 5 / b: .byte a / .byte b|100105",
                ".word top / .pos 0x4001 / .align 8 / top:|0840"
            })
    void aTextGivesItsBytes(String text, String bytes) {
        assertThat(requireNonNull(image("a.ys", text).sections()).stream()
                        .flatMap(section -> section.words().stream())
                        .map("%02x"::formatted)
                        .collect(Collectors.joining()))
                .isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "_a: nop|bad-label",
                "jle: nop|bad-label",
                "a: b: nop|bad-label",
                ".L1: nop|unknown-opcode",
                "a: / a: nop|duplicate-label",
                ".quad 1, 2|operand-count",
                "mrmovq ,%rax|bad-operand",
                "irmovq -0x10,%rax|bad-operand",
                "irmovq 9223372036854775808,%rax|out-of-range",
                ".byte 9223372036854775808|out-of-range",
                ".pos 0x1ff9 / .quad 1|too-large",
                "halt / .pos 0 / halt|overlap"
            })
    void aMistakeIsReported(String text, String code) {
        Diagnostics diagnostics = new Diagnostics(new Source("a.ys", text.replace(" / ", "\n")));
        Y86.definition().read(diagnostics, ReadOptions.DEFAULT);
        assertThat(diagnostics.shown()).map(Diagnostic::code).containsExactly(code);
    }

    @Test
    void theListingHasEachLineAsItWasWritten() {
        assertThat(image("a.ys", "# é \n\tnop\na:\n.align 8\n.pos 0xfff\n.word 1\njmp a\n\n ")
                        .objectFile(false))
                .hasValue("""
                                            | # é\s
                0x000: 10                   | \tnop
                0x001:                      | a:
                0x008:                      | .align 8
                0xfff:                      | .pos 0xfff
                0xfff: 0100                 | .word 1
                0x1001:700100000000000000    | jmp a
                                             |\s
                """);
    }

    @Test
    void aListingIsReadByItsAddressesAndTheLaterByteWins() {
        assertThat(report(image("a.yo", "skipped / 0x0: 101010 | 10 /  0x0002:00|10 / 0x9000: | a:")))
                .startsWith("Stopped in 3 steps at PC = 0x2.  Status 'HLT'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "jmp 0x2000|Invalid instruction address|2|2000|ADR|",
                "jmp -1|Invalid instruction address|2|ffffffffffffffff|ADR|",
                "jmp a / .pos 0x1fff / a: .byte 0x30|Invalid instruction address|2|1fff|ADR|",
                "rmmovq %rax,0x1ff9|Invalid data address 0x1ff9|1|0|ADR|",
                "rmmovq %rax,0x100000000|Invalid data address 0x100000000|1|0|ADR|",
                "nop / mrmovq -1,%rax||2|1|ADR|",
                "pushq %rax|Invalid stack address 0xfffffffffffffff8|1|0|ADR|fffffffffffffff8",
                "irmovq 0x2000,%rsp / popq %rax|Invalid stack address 0x2000|2|a|ADR|0000000000002008",
                "irmovq 0x2000,%rsp / ret|Invalid stack address 0x2000|2|a|ADR|0000000000002000",
                ".byte 0xd3|Invalid instruction d3|1|0|INS|",
                ".word 0xf0a0|Invalid register ID 0xf|1|0|INS|",
                ".word 0x0f27|Invalid register ID 0xf|1|0|INS|"
            })
    void aFaultHasItsReport(
            String text, @Nullable String cause, int steps, String pc, String status, @Nullable String rsp) {
        assertThat(report(image("a.ys", text)))
                .isEqualTo((cause == null ? "" : "PC = 0x" + pc + ", " + cause + "\n")
                        + "Stopped in " + steps + " steps at PC = 0x" + pc + ".  Status '" + status
                        + "', CC Z=1 S=0 O=0\nChanges to registers:\n"
                        + (rsp == null ? "" : "%rsp:\t0x0000000000000000\t0x" + rsp + "\n") + "\nChanges to memory:\n");
    }

    @Test
    void onlyAProgramThatNamesARegisterIsKnownByItsContent() {
        assertThat(Fixtures.LANGUAGES.of(new Source("a.s", "f: addq %rax, %rax\nret\n")))
                .contains(Y86);
        assertThat(Fixtures.LANGUAGES.of(new Source("a.txt", "f: call f\nnop\nret\n")))
                .contains(Fixtures.language("rv32"));
    }
}
