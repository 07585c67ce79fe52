package workbench.tests.described;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbench.cli.Cli;
import workbench.frontend.Fixtures;
import workbench.frontend.machine.MachineProgram;
import workbench.generate.RandomChoices;
import workbench.runtime.machine.Image;

/**
 * Random RV32IM programs beside GNU's assembler and QEMU. {@code -Driscv.programs=N} tries more. The programs are written
 * here, and not by the description's generator, so an instruction that the description lacks shows too.
 */
class RiscVPeersTest {
    private static final int INSTRUCTIONS = 300;

    /** The other registers are free. This one points into the middle of the data, which ends with a copy of the others. */
    private static final String BASE = "x31";

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("riscv.programs", 20));
    }

    private static String instruction(int index, RandomChoices random) {
        String rd = "x" + random.below(31);
        String rs1 = "x" + random.below(31);
        String rs2 = random.oneIn(6) ? rs1 : "x" + random.below(31);
        String ahead = "L" + Math.min(index + random.between(1, 4), INSTRUCTIONS);
        int size = random.below(3);
        String place = (random.between(-2048, 2047) >> (random.oneIn(4) ? 0 : 7) & -(1 << size)) + "(" + BASE + ")";
        return switch (random.below(12)) {
            case 0, 1, 2 -> line(random.word("add sub sll slt sltu xor srl sra or and"), rd, rs1, rs2);
            case 3, 4 -> line(random.word("mul mulh mulhsu mulhu div divu rem remu"), rd, rs1, rs2);
            case 5 -> line(random.word("addi slti sltiu xori ori andi"), rd, rs1, random.number() << 20 >> 20);
            case 6 -> line(random.word("slli srli srai"), rd, rs1, random.below(32));
            case 7 -> line(random.word("lui auipc"), rd, random.number() >>> 12);
            case 8 -> line("l" + "bhw".charAt(size) + (size < 2 && random.oneIn(2) ? "u" : ""), rd, place);
            case 9 -> line("s" + "bhw".charAt(size), rs2, place);
            case 10 -> line(random.word("beq bne blt bge bltu bgeu"), rs1, rs2, ahead);
            default ->
                random.oneIn(2)
                        ? line("jal", rd, ahead)
                        : line("auipc", "x5", 0) + line("jalr", rd, random.between(8, 9) + "(x5)");
        };
    }

    private static String line(String mnemonic, Object... operands) {
        return "\t" + mnemonic + " "
                + Arrays.stream(operands).map(String::valueOf).collect(Collectors.joining(", ")) + "\n";
    }

    /** It prints its registers and a checksum of its data as letters, and exits with a part of that. */
    private static String program(RandomChoices random) {
        StringBuilder text = new StringBuilder(".data\n.space 4352\n.text\n.globl _start\n_start:\n");
        text.append(line("lui", BASE, 0x10011)).append(line("addi", BASE, BASE, -2048));
        for (int register = 1; register < 31; register++) {
            int value = random.number();
            text.append(line("lui", "x" + register, (value + 0x800) >>> 12))
                    .append(line("addi", "x" + register, "x" + register, value << 20 >> 20));
        }
        for (int index = 0; index < INSTRUCTIONS; index++) {
            text.append("L" + index + ":" + instruction(index, random));
        }
        text.append("L" + INSTRUCTIONS + ":" + line("lui", BASE, 0x10011));
        for (int register = 0; register < 31; register++) {
            text.append(line("sw", "x" + register, 4 * register + "(" + BASE + ")"));
        }
        return text + """
                    lui s0, 0x10010
                    addi s1, zero, 0
                    addi t1, zero, 31
                sum: lw t0, 0(s0)
                    mul s1, s1, t1
                    add s1, s1, t0
                    addi s0, s0, 4
                    bne s0, x31, sum
                    sw s1, 124(x31)
                    addi s2, x31, 128
                byte: lbu t0, 0(s0)
                    srli t1, t0, 4
                    andi t0, t0, 15
                    slli t0, t0, 8
                    or t0, t0, t1
                    addi t0, t0, 0x61
                    lui t1, 6
                    addi t1, t1, 0x100
                    add t0, t0, t1
                    sh t0, 0(s2)
                    addi a0, zero, 1
                    addi a1, s2, 0
                    addi a2, zero, 2
                    addi a7, zero, 64
                    ecall
                    addi s0, s0, 1
                    bne s0, s2, byte
                    andi a0, s1, 127
                    addi a7, zero, 93
                    ecall
                """;
    }

    private Cli.Result peer(String command) throws Exception {
        return Cli.process(new ProcessBuilder(command.split(" ", -1)).directory(folder.toFile()), "");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theWordsAreThoseOfGnuAsAndTheResultsThoseOfQemu(int seed) throws Exception {
        assumeTrue(
                Fixtures.isInstalled("qemu-riscv32") && Fixtures.isInstalled("riscv64-unknown-elf-as"),
                "the peers are not installed");
        String text = program(new RandomChoices(seed));
        Path source = Fixtures.write(folder, "a.s", text);
        for (String step : List.of(
                "as -march=rv32im -mabi=ilp32 -mno-relax a.s -o a.o",
                "ld -m elf32lriscv -Ttext=0x400000 -Tdata=0x10010000 a.o -o a.elf",
                "objcopy -O binary -j .text a.elf a.bin")) {
            assertThat(peer("riscv64-unknown-elf-" + step).status()).as(step).isZero();
        }
        IntBuffer theirs = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.bin")))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
        Image ours = ((MachineProgram) Fixtures.program(Fixtures.language("rv32"), "a.s", text)).image();
        assertThat(ours.sections())
                .filteredOn(section -> section.origin() == 0x400000)
                .singleElement()
                .extracting(Image.Words::words)
                .isEqualTo(IntStream.range(0, theirs.limit())
                        .mapToObj(i -> Integer.toUnsignedLong(theirs.get(i)))
                        .toList());

        Cli.Result expected = peer("qemu-riscv32 a.elf");
        assertThat(expected.out()).hasSize(256);
        for (String engine : List.of("reference", "jvm")) {
            Cli.Result actual = Cli.run("run", "--lang", "rv32", "--engine", engine, source);
            assertThat(List.of(actual.out(), actual.status()))
                    .as(engine)
                    .isEqualTo(List.of(expected.out(), expected.status()));
        }
    }
}
