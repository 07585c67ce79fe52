package workbench.isa.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.frontend.ReadOptions;
import workbench.frontend.registry.RegisteredLanguage;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;

/** Operands and data of over 32 bits take just the numbers that fit them. */
class WideNumbersTest {
    private static final RegisteredLanguage MACHINE = Fixtures.machine("""
            machine wide-numbers
            memory mem: 256 words of 8 bits
            text: label offsets
            directive ".quad": data, 64 bits
            directive ".long": data, 32 bits
            operand s: 64 bits, signed
            operand u: 64 bits, little endian
            operand e: 64 bits, either sign
            operand m: 40 bits, signed
            operand n: 8 bits, signed
            "signed s"   [0x01 s]  { print "{s}"; halt }
            "unsigned u" [0x02 u]  { print "{u}"; halt }
            "either e"   [0x03 e]  { print "{e}"; halt }
            "middle m"   [0x04 m]  { print "{m}"; halt }
            "narrow n"   [0x05 n]  { print "{n}"; halt }
            "next"       [0x06]    { print "{mem.quad[pc]}"; halt }
            "high s" => "signed {s >> 32}"
            """);

    @ParameterizedTest
    @CsvSource({
        "signed 0x8000000000000000, -9223372036854775808",
        "signed -9223372036854775808, -9223372036854775808",
        "signed 0xFFFFFFFF, 4294967295",
        "unsigned 18446744073709551615, -1",
        "unsigned 0x100000002, 4294967298",
        "either -2, -2",
        "either 18446744073709551614, -2",
        "middle 0xFFFFFFFFFF, -1",
        "middle -549755813888, -549755813888",
        "high 0x8000000000000000, -2147483648",
        "next / .quad 0x8000000000000000, -9223372036854775808",
        "next / end: .quad end+0x1000000000000, 281474976710657"
    })
    void aNumberReachesTheEffect(String text, String printed) {
        assertThat(Fixtures.output(Fixtures.program(MACHINE, "a", text.replace(" / ", "\n")), ""))
                .isEqualTo(printed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "signed 9223372036854775808", "signed -9223372036854775809", "signed 0x10000000000000000",
                        "unsigned -1",
                "unsigned 18446744073709551616", "middle 549755813888", "narrow 0xFFFFFFFFFFFFFFFF",
                        ".long 0xFFFFFFFFFFFFFFFF",
                ".quad 18446744073709551616", ".quad 0x100000000000000000000000000000000000000001"
            })
    void aNumberThatDoesNotFitIsRefused(String text) {
        Diagnostics diagnostics = new Diagnostics(new Source("a", text));
        MACHINE.definition().read(diagnostics, ReadOptions.DEFAULT);
        assertThat(diagnostics.shown()).map(Diagnostic::code).containsExactly("out-of-range");
    }
}
