package workbench.isa.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static workbench.isa.assembly.Images.image;
import static workbench.isa.assembly.Images.words;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbench.frontend.Fixtures;
import workbench.frontend.registry.RegisteredLanguage;

class AssemblerTest {
    /** The words are worked out from each machine's manual. In the text, a slash between spaces ends a line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "lc3|.orig x3000 / top: add r1 r2 #-1 / BRnp TOP / RET / .FILL top|12BF BFE C1C0 3000",
                "lc3|.ORIG x3000 / BR #5 / AND R0,R0,b101 / .STRINGZ \";\\e\"|E05 5025 3B 1B",
                "lc3|.ORIG x20 / x21 HALT / OUT / TRAP X25 / X25 .FILL #25|F025 F021 F023 19",
                "rv32|.eqv ra t0 / .macro jalr(%a, %b) / ebreak / .end_macro / zero: ret|8067",
                "hack|@x / A M = M - 1 / (L) / @L / M+D;JNE / @y|10 FCA8 2 F085 11",
                "marie|ORG 100 / End, load add/ comment / add, HEX 0C00 / Skipcond 0C00 / DEC -1 / END / junk|1101 C00 8C00 FFFF",
                "lmc|in / out DAT 5 / sto out / br 0|385 5 12D 258",
                "rv32|li t0, 0x12345FFF / mv a0 a1 / addi a0, a0, 0xffffffff / addi a0, a0, 010|123462B7 FFF28293 B00533 FFF50513 850513",
                "rv32|.data / .byte 1 / w: .word 7:2 / w|1 7 7 10010004",
                "rv32|.eqv N 'a' / .macro put(%r) / li %r, N / .end_macro / put(a0)|6100513",
                "venus|mv a0, a1 / .data / .asciiz \"é\"|58513 A9C3",
                "mos6502|P = $10 / LDA P+1 / LDA far / far: STA $1234,X / ASL / LDA (P),Y / .word far|A5 11 AD 5 6 9D 34 12 A B1 10 5 6"
            })
    void aTextGivesItsMachinesWords(String name, String text, String expected) {
        RegisteredLanguage machine = Fixtures.LANGUAGES.named(name).orElseGet(() -> Fixtures.exampleMachine(name));
        assertThat(words(image(machine, "a", text.replace(" / ", "\n"))).values())
                .map(word -> Long.toHexString(word).toUpperCase(Locale.ROOT))
                .containsExactly(expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "xA: ten|10A",
                "ten / ten / xA equ 3|10A 10A",
                "PORT: port / load PORT+1|141 101",
                "spill / load scratch / spill|180 180 180",
                "load 1 / scratch: spill|101 101",
                "get #xA / get [PORT] / xA: PORT: get #3|102 202 103",
                "indirectly / PORT: xA: load 1|240 10A 101"
            })
    void aProgramsNamesHideNothingThatTheDescriptionDefines(String text, String expected) {
        RegisteredLanguage machine = Fixtures.machine("""
                machine names "Pseudo-instructions with numbers and names of their own"
                memory mem: 256 words of 16 bits
                register acc: 16 bits
                numbers: "" 10, "x" 16
                text: label offsets, variables from 128
                symbols PORT = 64
                directive "equ": equate
                operand value: 8 bits
                table mode { "#value"; "[value]" }
                "load value"  [0x01 value]  { acc = value }
                "fetch value" [0x02 value]  { acc = mem[value] }
                "stop"        [0x0300]      { halt }
                "ten" => "load xA"
                "port" => "load PORT+1"
                "spill" => "load scratch"
                "take #value" => "load value"
                "take [value]" => "fetch value"
                "get mode" => "take mode"
                "indirectly" => "get [PORT]", "get #xA"
                """);
        assertThat(words(image(machine, "a", text.replace(" / ", "\n"))).values())
                .map(word -> Long.toHexString(word).toUpperCase(Locale.ROOT))
                .containsExactly(expected.split(" ", -1));
    }
}
