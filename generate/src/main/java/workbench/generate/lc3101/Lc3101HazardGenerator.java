package workbench.generate.lc3101;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Op;

/** Writes a program for a pipeline. It keeps to three registers, so that most instructions need what one just before has made. */
final class Lc3101HazardGenerator {
    private enum Piece {
        ARITHMETIC,
        LOAD,
        STORE,
        POINTER,
        FAR_WORD,
        NOOP,
        REGISTER_0,
        SKIP,
        LOOP
    }

    /** The registers 6 and 7 count a loop's rounds. */
    private static final int LAST_FREE_REGISTER = 5;

    private final RandomChoices random;
    private final List<Piece> pieces;
    private final List<Lc3101Op> arithmeticOps;
    private final List<Integer> registers;
    private final boolean hasHazards;
    private final Lc3101Writer code = new Lc3101Writer();
    private final List<Integer> data;

    Lc3101HazardGenerator(RandomChoices random, Lc3101Dialect dialect, boolean hasHazards) {
        this.random = random;
        this.hasHazards = hasHazards;
        this.pieces = random.swarm(Stream.of(Piece.values())
                .filter(piece -> hasHazards || piece != Piece.REGISTER_0)
                .toList());
        this.arithmeticOps = random.swarm(dialect.ops().stream()
                .filter(op -> op.fields() == Lc3101Op.Fields.THREE_REGISTERS)
                .toList());
        int first = random.between(1, LAST_FREE_REGISTER - 2);
        this.registers = List.of(first, first + 1, first + 2);
        this.data = IntStream.range(0, 4)
                .mapToObj(i -> code.word(random.oneIn(5) ? random.number() : random.between(-9, 40)))
                .toList();
    }

    GeneratedProgram program() {
        registers.stream()
                .filter(register -> !random.oneIn(4))
                .forEach(register -> code.refer("lw", 0, register, random.pick(data)));
        if (Lc3101Writer.isLong(random) && random.oneIn(2)) {
            code.longBranch();
        }
        pieces(random.between(3, 10), false);
        code.lines.add("\thalt");
        return hasHazards ? code.finish() : Lc3101Padding.withoutHazards(code.finish());
    }

    private void pieces(int count, boolean isNested) {
        for (int i = 0; i < count; i++) {
            Piece piece = random.oneIn(3) ? Piece.ARITHMETIC : random.oneIn(5) ? Piece.LOAD : random.pick(pieces);
            switch (isNested && piece.compareTo(Piece.SKIP) >= 0 ? Piece.ARITHMETIC : piece) {
                case ARITHMETIC -> code.add(random.pick(arithmeticOps).text(), operand(), operand(), value());
                case LOAD -> code.refer("lw", 0, value(), random.pick(data));
                case STORE -> code.refer("sw", 0, value(), random.pick(data));
                case POINTER -> throughPointer();
                case FAR_WORD -> code.farWord(random, value(), value());
                case NOOP -> code.lines.add("\tnoop");
                case REGISTER_0 -> changeRegister0();
                case SKIP -> skip();
                case LOOP -> loop();
            }
        }
    }

    private void throughPointer() {
        int pointer = value();
        code.refer("lw", 0, pointer, code.address(data.get(3)));
        code.add(random.word("lw sw"), pointer, value(), -random.below(4));
    }

    /** It gets its 0 back at once. */
    private void changeRegister0() {
        code.add("add", value(), value(), 0);
        code.add("add", 0, value(), value());
        code.add("add", 7, 7, 0);
    }

    private void skip() {
        int after = code.lines.label();
        int first = operand();
        code.refer("beq", first, random.oneIn(3) ? first : operand(), after);
        pieces(random.below(4), true);
        code.lines.mark(after);
    }

    /** Register 7 is 0 before it and after it. Some loops run for a few hundred cycles. */
    private void loop() {
        int done = code.lines.label();
        code.refer("lw", 0, 6, code.word(-1));
        code.refer("lw", 0, 7, code.word(random.oneIn(3) ? random.between(15, 20) : random.between(1, 3)));
        int again = code.lines.mark(code.lines.label());
        if (!pieces.contains(Piece.REGISTER_0)) {
            pieces(random.below(3), true);
        }
        code.add("add", 7, 6, 7);
        code.refer("beq", 0, 7, done);
        code.refer("beq", 0, 0, again);
        code.lines.mark(done);
    }

    private int operand() {
        return random.oneIn(8) ? 0 : value();
    }

    private int value() {
        return random.pick(registers);
    }
}
