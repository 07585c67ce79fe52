package workbench.isa.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;

/** What values of 64 bits and floats come to in an effect. The results are worked out by hand, or are IEEE 754's own examples. */
class ValueWidthsTest {
    private static String description(String statements) {
        return """
                machine m
                memory mem: 16 words of 32 bits
                register low, big: 32 bits
                register small: 8 bits
                start low = -2
                start big = 0x7FFFFFFF
                function top(x) = x[63:32]
                function twice(x) { x = x + x; x }
                "go" [1:32] { %s; halt }
                """.formatted(statements);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "big + 1~-2147483648",
                "wide(big) + 1~2147483648",
                "wide(big) * big~4611686014132420609",
                "wide_unsigned(low)~4294967294",
                "wide(low) & 0xFFFFFFFF~4294967294",
                "low & 0xFFFFFFFF~-2",
                "0x100000000 - 1~4294967295",
                "0xFFFFFFFFFFFFFFFF~-1",
                "wide(1) << 40~1099511627776",
                "1 << wide(40)~256",
                "wide(low) >>> 60~15",
                "top(wide(big) * 8)~3",
                "wide(low)[39:0]~1099511627774",
                "wide(low)[31:0]~-2",
                "signed(0xFF00000000, 40)~-4294967296",
                "multiply_high_unsigned(wide(low), wide(low))~-4",
                "divide_unsigned(wide(low), 2)~9223372036854775807",
                "below(wide(1), low)~1",
                "not 0x100000000~0",
                "low < 0 ? big : 0x100000000~2147483647",
                "twice(wide(big))~4294967294",
                "twice(big)~-2",
                "f64_add(0x3FB999999999999A, 0x3FC999999999999A, 0) == 0x3FD3333333333334~1",
                "f64_add(0x3FB999999999999A, 0x3FC999999999999A, 1) == 0x3FD3333333333333~1",
                "f32_div_flags(0x3F800000, 0, 0)~8",
                "f32_to_i32(0xC0200000, 4)~-3",
                "f32_from_i32(low, 0) == 0xC0000000~1",
                "f64_lt_quiet(f64_from_i64(low, 0), 0)~1"
            })
    void anExpressionHasItsValue(String expression, String value) {
        assertThat(output("print \"{" + expression + "}\"")).isEqualTo(value);
    }

    @Test
    void aPlaceTakesTheBitsThatItHasRoomFor() {
        assertThat(
                        output(
                                "let x = wide(0); x = low; x[35:28] = 0; small = x; mem[1] = x; print \"{x} {small} {mem[1]}\""))
                .isEqualTo("-68451041282 254 268435454");
    }

    @Test
    void aDescriptionsOwnFunctionHidesANewerBuiltIn() {
        String text = description("print \"{wide(1)} {f32_add(2)}\"")
                + "function wide(x) = x + 1\nfunction f32_add(x) = x * 3\n";
        assertThat(Fixtures.output(Fixtures.program(Fixtures.machine(text), "a", "go"), ""))
                .isEqualTo("2 6");
    }

    private static String output(String statements) {
        return Fixtures.output(Fixtures.program(Fixtures.machine(description(statements)), "a", "go"), "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "let x = 0; x = wide(big)~give `x` a wide value from the start",
                "low = mem[wide(big)]~this has 64 bits, and only 32 can be used here",
                "halt wide(big)~for its low half",
                "low = top(big)~from 31 down to 0",
                "low = wide(big)[64:0]~from 63 down to 0",
                "low = signed(big, 33)~from 1 to 32",
                "low = 0x100000000~does not fit in 32 bits",
                "low = 0x10000000000000000 - 1~does not fit in 64 bits",
                "low = f32_sqrt(wide(big), 0)~this has 64 bits",
                "low = f64_sqrt(big, 0)~`f64_from_f32`",
                "low = f32_add(big, big)~takes 3 arguments"
            })
    void aWidthThatDoesNotFitIsReportedWhenTheDescriptionLoads(String statements, String message) {
        assertThat(Fixtures.messages("a.isa", description(statements))).contains(message);
    }
}
