package workbench.generate.lc3101;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.frontend.syllabus.AssemblyError;
import workbench.frontend.syllabus.Purpose;
import workbench.frontend.syllabus.Syllabus;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;

/** Writes a random program. Registers 1 to 5 hold its values; 6 and 7 serve each piece as it needs. */
final class Lc3101Generator {
    /** The pieces that a program is made of. Those from {@code SKIP} on hold other pieces or jump. */
    private enum Piece {
        ARITHMETIC,
        MEMORY,
        POINTER,
        NOOP,
        REWRITE,
        REGISTER_0,
        HAZARD,
        PRINT,
        FAR_WORD,
        SKIP,
        LOOP,
        SUBROUTINE
    }

    private final RandomChoices random;
    private final Lc3101Dialect dialect;
    private final boolean forTool;
    private final boolean forCourse;
    private final boolean usesPorts;
    private final List<Piece> pieces;
    private final List<Lc3101Op> arithmeticOps;
    private final Lc3101Writer code = new Lc3101Writer();
    private final GeneratedAssembly.Writer out = code.lines;

    private final List<Integer> data = new ArrayList<>();

    private Lc3101Generator(RandomChoices random, Lc3101Dialect dialect, Purpose purpose, Syllabus syllabus) {
        this.random = random;
        this.dialect = dialect;
        this.forTool = purpose != Purpose.OUR_ENGINES;
        this.forCourse = forTool && !syllabus.beyondCourse();
        this.usesPorts = !forTool && random.oneIn(2);
        this.pieces = random.swarm(Arrays.stream(Piece.values())
                .filter(piece -> switch (piece) {
                    case REGISTER_0 -> !forCourse;
                    case HAZARD -> !forTool;
                    case FAR_WORD -> forTool;
                    case PRINT -> usesPorts;
                    default -> true;
                })
                .toList());
        this.arithmeticOps = random.swarm(dialect.ops().stream()
                .filter(op -> op.fields() == Lc3101Op.Fields.THREE_REGISTERS)
                .toList());
    }

    static GeneratedProgram generate(RandomChoices random, Lc3101Dialect dialect, Purpose purpose, Syllabus syllabus) {
        if (purpose == Purpose.OUR_ENGINES && random.oneIn(5)) {
            return Lc3101FlowGenerator.generate(random, dialect);
        }
        Lc3101Generator generator = new Lc3101Generator(random, dialect, purpose, syllabus);
        generator.program();
        if (purpose == Purpose.ASSEMBLER) {
            generator.assemblerCases();
            generator.mistake(syllabus.errorsOr(AssemblyError.USUAL));
            return Lc3101Writer.asTyped(generator.code.finish(), random);
        }
        return generator.code.finish();
    }

    private void program() {
        IntStream.range(0, 4)
                .forEach(i -> data.add(code.word(
                        random.oneIn(4)
                                ? random.pick(List.of(Integer.MAX_VALUE, Integer.MIN_VALUE))
                                : random.number())));
        for (int register = 1; register <= 5; register++) {
            if (usesPorts && random.oneIn(2)) {
                code.add("lw", 0, register, Lc3101Machine.INPUT_PORT);
            } else if (!random.oneIn(4)) {
                code.refer("lw", 0, register, random.pick(data));
            }
        }
        if (forTool && Lc3101Writer.isLong(random)) {
            code.longBranch();
        }
        pieces(forTool ? random.between(4, 12) : random.size(random.oneIn(40) ? 200 : 20), 0);
        for (int register = 1; usesPorts && register <= 5; register++) {
            print(register);
        }
        out.add("\thalt");
    }

    private void pieces(int count, int depth) {
        for (int i = 0; i < count; i++) {
            Piece piece = random.oneIn(3) ? Piece.ARITHMETIC : random.pick(pieces);
            boolean isTooDeep = piece.compareTo(Piece.SKIP) >= 0 && depth >= (forTool ? 1 : 3);
            switch (isTooDeep ? Piece.ARITHMETIC : piece) {
                case ARITHMETIC -> arithmetic();
                case MEMORY -> code.refer(random.word("lw sw"), 0, value(), random.pick(data));
                case POINTER -> throughPointer();
                case FAR_WORD -> code.farWord(random, value(), value());
                case NOOP -> out.add("\tnoop");
                case REWRITE -> rewrite();
                case REGISTER_0 -> changeRegister0();
                case HAZARD -> hazard();
                case PRINT -> print(value());
                case SKIP -> skip(depth);
                case LOOP -> loop(depth);
                case SUBROUTINE -> subroutine(depth);
            }
        }
    }

    private void arithmetic() {
        code.add(arithmeticOp().text(), operand(), operand(), value());
    }

    private Lc3101Op arithmeticOp() {
        return random.pick(arithmeticOps);
    }

    /** Reaches the data by a negative offset, or a word beyond the image. The course defines that only once it is written. */
    private void throughPointer() {
        boolean isBeyondImage = random.oneIn(3);
        code.refer(
                "lw",
                0,
                6,
                isBeyondImage ? code.word(random.pick(List.of(1000, 40_000, 65_535))) : code.address(data.get(3)));
        int offset = -random.below(4);
        code.add("sw", 6, value(), offset);
        code.add("lw", 6, value(), isBeyondImage && forCourse ? offset : -random.below(4));
    }

    /** Register 0 is changed for one instruction, and then gets its 0 back. */
    private void changeRegister0() {
        code.add("add", 0, 0, 7);
        code.add("add", value(), 0, 0);
        arithmetic();
        code.add("add", 7, 7, 0);
    }

    /** Now and then, an instruction that may fault or stop the run. */
    private void hazard() {
        switch (random.below(24)) {
            case 0 -> code.add(random.word("lw sw"), value(), value(), (short) random.number());
            case 1 -> code.add("beq", value(), 0, random.pick(List.of(-32768, 20_000, -1)));
            case 2 ->
                code.add(
                        "sw",
                        0,
                        value(),
                        usesPorts ? random.pick(List.of(Lc3101Machine.STOP_PORT, Lc3101Machine.OUTPUT_PORT)) : 30_000);
            case 3 -> code.add("lw", 0, value(), usesPorts ? Lc3101Machine.INPUT_PORT : 30_000);
            default -> arithmetic();
        }
    }

    /** Stores over an instruction: directly or through a pointer, before it runs or after, the same word or a new one. */
    private void rewrite() {
        int patched = out.label();
        boolean runsFirst = random.oneIn(2);
        if (runsFirst) {
            out.mark(patched);
            arithmetic();
        }
        code.refer(
                "lw",
                0,
                7,
                random.oneIn(4)
                        ? patched
                        : code.word(arithmeticOp().encode(random.below(8), random.below(8), value())));
        if (random.oneIn(2)) {
            code.refer("sw", 0, 7, patched);
        } else {
            code.refer("lw", 0, 6, code.address(patched));
            code.add("sw", 6, 7, 0);
        }
        if (!runsFirst) {
            out.mark(patched);
            arithmetic();
        }
    }

    private void skip(int depth) {
        int after = out.label();
        code.refer("beq", operand(), operand(), after);
        pieces(random.between(1, 3), depth + 1);
        out.mark(after);
    }

    private void loop(int depth) {
        int counter = code.word(0);
        int done = out.label();
        code.refer("lw", 0, 7, code.word(forTool || depth > 0 ? random.between(1, 4) : random.rounds(50_000)));
        int again = out.mark(out.label());
        code.refer("sw", 0, 7, counter);
        pieces(random.between(1, forTool ? 2 : 6), depth + 1);
        code.refer("lw", 0, 7, counter);
        code.refer("lw", 0, 6, code.word(-1));
        code.add("add", 7, 6, 7);
        code.refer("beq", 0, 7, done);
        int same = random.below(8);
        code.refer("beq", same, same, again);
        out.mark(done);
    }

    private void subroutine(int depth) {
        if (!dialect.ops().contains(Lc3101Op.JALR)) {
            loop(depth);
            return;
        }
        int link = code.word(0);
        int start = out.atEnd(() -> {
            code.refer("sw", 0, 7, link);
            arithmetic();
            code.refer("lw", 0, 7, link);
            out.add("\tjalr\t7\t6");
        });
        code.refer("lw", 0, 6, code.address(start));
        out.add(random.oneIn(8) ? "\tjalr\t6\t6" : "\tjalr\t6\t7");
    }

    /** Prints fifteen bits of a register, flipped on a machine that has {@code nor}. */
    private void print(int register) {
        boolean hasNand = dialect.ops().contains(Lc3101Op.NAND);
        code.refer("lw", 0, 6, code.word(hasNand ? 0x7FFF : ~0x7FFF));
        code.add(hasNand ? "nand" : "nor", register, 6, 6);
        if (hasNand) {
            code.add("nand", 6, 6, 6);
        }
        code.add("sw", 0, 6, Lc3101Machine.OUTPUT_PORT);
    }

    /** Lines that need not run: the ends of the offset's range, awkward labels, and comments. */
    private void assemblerCases() {
        List<Runnable> cases = List.of(
                () -> Stream.of("-32768", "32767", "-1")
                        .forEach(offset -> out.add("\t" + random.word("lw sw beq") + "\t" + random.below(8) + " "
                                + value() + "  " + offset + "\ta comment 1 2")),
                () -> code.refer("beq", random.below(8), random.below(8), out.mark(out.label())),
                () -> code.refer(random.word("lw sw"), random.below(8), value(), random.pick(data)),
                () -> out.add("\t" + random.word("noop halt") + "\t" + value() + " is a comment"),
                () -> out.add("\tbeq\t1\t2\t" + random.between(-3, 3)),
                () -> Stream.of("label1", "label2").forEach(label -> out.add(label + "\t.fill\t" + label)),
                () -> Stream.of("same", "Same").forEach(label -> out.add(label + "\t.fill\t" + label)));
        random.swarm(cases).forEach(Runnable::run);
    }

    /** Every third program has an error. They take turns, so that any 24 seeds in a row have the usual ones. */
    private void mistake(Set<AssemblyError> errors) {
        String access = "\t" + random.word("lw sw") + "\t0\t1\t";
        String offset = "\t" + random.word("lw sw beq") + "\t0\t1\t";
        String unknown = "\t" + random.word("sub addi mov") + "\t1\t2\t3";
        Lc3101Mistakes.inTurn(
                        random,
                        errors,
                        List.of(
                                Map.entry(AssemblyError.UNDEFINED_LABEL, access + "nosuch"),
                                Map.entry(AssemblyError.DUPLICATE_LABEL, "twice\tnoop\ntwice\t.fill\t1"),
                                Map.entry(AssemblyError.OUT_OF_RANGE, offset + "32768"),
                                Map.entry(AssemblyError.UNKNOWN_OPCODE, unknown),
                                Map.entry(AssemblyError.UNDEFINED_LABEL, "\t.fill\tnosuch"),
                                Map.entry(AssemblyError.UNDEFINED_LABEL, "\tbeq\t0\t0\tnosuch"),
                                Map.entry(AssemblyError.OUT_OF_RANGE, offset + "-32769"),
                                Map.entry(AssemblyError.UNKNOWN_OPCODE, unknown)),
                        dialect)
                .forEach(out::add);
    }

    private int operand() {
        return random.oneIn(3) ? random.below(8) : value();
    }

    private int value() {
        return random.between(1, 5);
    }
}
