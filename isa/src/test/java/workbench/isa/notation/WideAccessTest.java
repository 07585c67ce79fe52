package workbench.isa.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.frontend.Program;
import workbench.frontend.machine.MachineProgram;
import workbench.runtime.Capture;
import workbench.runtime.StepCounter;
import workbench.runtime.machine.Machine;

/** What wide registers hold, and what an access to several bytes means in each kind of memory. */
class WideAccessTest {
    private static String description(String declarations, String statements) {
        return """
                machine m
                memory rom: 16 words of 32 bits
                register small: 8 bits
                registers r0..r2: 64 bits
                register total: 40 bits
                %s
                "go" [1:32] { %s; halt }
                """.formatted(declarations, statements);
    }

    private static Program program(String declarations, String statements) {
        return Fixtures.program(Fixtures.machine(description(declarations, statements)), "a", "go");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "start r1 = 0xFFFFFFFF~r0 = r1 + 1~4294967296",
                "start r1 = -1~r0 = r1 >>> 1~9223372036854775807",
                "fixed r0 = 0x100000002~r0 = 5~4294967298",
                "start small = 2~r[small] = 0x500000000; r0 = r2 + r1~21474836480",
                "start small = 2~r0 = 0x80000000~2147483648",
                "start small = 2~total = -1; r0 = total~1099511627775",
                "start small = 2~r0[63:60] = 4; r0[0] = program_end~4611686018427387905"
            })
    void aWideRegisterKeepsItsBits(String declaration, String statements, String value) {
        assertThat(Fixtures.output(program(declaration, statements + "; print \"{r0}\""), ""))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "16 words of 8 bits~3~136 1928 84281224",
                "16 words of 8 bits, big endian~3~1 258 16909060",
                "16 words of 8 bits, signed~8~-120 1928 84281224",
                "16 words of 8 bits, wraps~15~136 1928 84281224",
                "16 bytes~8~136 1928 84281224",
                "16 bytes, big endian~8~1 258 16909060",
                "16 bytes, unaligned~3~136 1928 84281224",
                "16 bytes, unaligned, big endian, wraps~13~1 258 16909060"
            })
    void aQuadLiesInTheMemorysOrder(String memory, int at, String parts) {
        String statements =
                "mem.quad[@] = 0x0102030405060788; print \"{mem.byte[@]} {mem.half[@]} {mem.word[@]} {mem.quad[@]}\"";
        assertThat(Fixtures.output(program("memory mem: " + memory, statements.replace("@", String.valueOf(at))), ""))
                .isEqualTo(parts + " 72623859790382984");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "16 words of 8 bits~9~the 8 bytes at address 0x9 run past the end of memory",
                "16 words of 8 bits, aligned~4~address 0x4 is not a multiple of 8",
                "12 bytes~8~the 8 bytes at address 0x8 run past the end of memory",
                "16 bytes, unaligned, read only~1~address 0x1 is read-only"
            })
    void aStoreThatFaultsChangesNothing(String memory, int at, String message) {
        Machine machine = ((MachineProgram) program("memory mem: " + memory, "mem.quad[" + at + "] = -1"))
                .image()
                .boot(new Capture(1).console(new byte[0]), new StepCounter(1));
        assertThat(machine.run().text()).isEqualTo(message);
        assertThat(machine.memories().get(1).segments().get(0).words()).containsOnly(0);
    }

    @Test
    void aBigEndianMemoryOfBytesIsAssembledInItsOrder() {
        String text = """
                machine m
                memory mem: 64 bytes, big endian
                directive "byte": data, 8 bits
                directive "half": data, 16 bits
                "go" [0x12345678] { print "{mem.byte[0]} {mem.half[4]} {mem.half[6]}"; halt }
                """;
        assertThat(Fixtures.output(Fixtures.program(Fixtures.machine(text), "a", "go\nbyte 1\nbyte 2\nhalf 772"), ""))
                .isEqualTo("18 258 772");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "register pc: 64 bits~r0 = 0~a program counter has at most 32 bits",
                "run: program counter r1~r0 = r[small]~a program counter has at most 32 bits",
                "register huge: 65 bits~r0 = 0~from 1 to 64",
                "start total = 0x10000000000~r0 = 0~does not fit in 40 bits",
                "start small = 1~r0 = rom[r1]~only 32 can be used here",
                "start small = 1~r0 = rom.quad[0]~it has no parts",
                "memory mem: 8 bytes, aligned, unaligned~r0 = 0~is `aligned` already",
                "memory mem: 8 words of 16 bits, big endian~r0 = 0~means nothing for a memory"
            })
    void aMistakeIsReportedWhenTheDescriptionLoads(String declaration, String statements, String message) {
        assertThat(Fixtures.messages("a.isa", description(declaration, statements)))
                .contains(message);
    }
}
