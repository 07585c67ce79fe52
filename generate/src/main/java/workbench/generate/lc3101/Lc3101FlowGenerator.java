package workbench.generate.lc3101;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Op;

/**
 * Writes a random program for the ways in which compiled code passes control: hot code that fills several methods, calls
 * that do and do not return, deep recursion, jump tables, and words that are patched as they run.
 *
 * <p>Registers 1 to 3 hold its values, 4 and 6 serve each piece, 5 is the stack pointer, and 7 the return address.
 */
final class Lc3101FlowGenerator {
    private static final int STACK = 20_000;

    /** Those from {@code CALL} on need {@code jalr}. */
    private enum Piece {
        ARITHMETIC,
        WIDE,
        LOOP,
        PATCH_OFFSET,
        PATCH_BRANCH,
        PATCH_WORD,
        CALL,
        RECURSION,
        UNPAIRED_RETURN,
        JUMP_TABLE
    }

    private final RandomChoices random;
    private final List<Piece> pieces;
    private final List<Lc3101Op> arithmeticOps;
    private final Lc3101Writer code = new Lc3101Writer();
    private final GeneratedAssembly.Writer out = code.lines;
    private final List<Integer> data = new ArrayList<>();
    private final List<Integer> routines = new ArrayList<>();
    private final int one = code.word(1);
    private final int minusOne = code.word(-1);
    private int widePieces;

    private Lc3101FlowGenerator(RandomChoices random, Lc3101Dialect dialect) {
        this.random = random;
        this.pieces = random.swarm(Arrays.stream(Piece.values())
                .filter(piece -> dialect.has(Lc3101Op.JALR) || piece.compareTo(Piece.CALL) < 0)
                .toList());
        this.arithmeticOps = dialect.ops().stream()
                .filter(op -> op.fields() == Lc3101Op.Fields.THREE_REGISTERS)
                .toList();
    }

    static GeneratedProgram generate(RandomChoices random, Lc3101Dialect dialect) {
        Lc3101FlowGenerator generator = new Lc3101FlowGenerator(random, dialect);
        generator.program();
        return generator.code.finish();
    }

    /** A program that never ends meets its limit anywhere, also inside a call. */
    private void program() {
        IntStream.range(0, 8).forEach(i -> data.add(code.word(random.number())));
        code.refer("lw", 0, 5, code.word(STACK));
        int rounds = random.oneIn(5) ? -1 : random.oneIn(20) ? 3000 : random.between(2, 60);
        loop(rounds, () -> pieces(random.between(2, 10), 0));
        out.add("\thalt");
    }

    private void pieces(int count, int depth) {
        for (int i = 0; i < count; i++) {
            switch (depth > 2 || random.oneIn(4) ? Piece.ARITHMETIC : random.pick(pieces)) {
                case ARITHMETIC -> arithmetic(1);
                case WIDE -> arithmetic(widePieces++ < 2 ? random.between(100, 300) : 1);
                case LOOP -> loop(random.between(1, 4), () -> pieces(random.between(1, 3), depth + 1));
                case PATCH_OFFSET -> patchOffset();
                case PATCH_BRANCH -> patchBranch();
                case PATCH_WORD -> patchWord();
                case CALL ->
                    call(depth == 0 && !routines.isEmpty() && random.oneIn(2) ? random.pick(routines) : routine(depth));
                case RECURSION ->
                    recursion(depth == 0 && random.oneIn(2) ? random.between(250, 600) : random.between(1, 5));
                case UNPAIRED_RETURN -> unpairedReturn();
                case JUMP_TABLE -> jumpTable();
            }
        }
    }

    private void arithmetic(int count) {
        for (int i = 0; i < count; i++) {
            switch (random.below(8)) {
                case 0, 1 -> code.refer(random.word("lw sw"), 0, value(), random.pick(data));
                case 2 -> code.add(random.word("lw sw"), 5, value(), random.between(1, 3));
                case 3 -> {
                    code.add("beq", value(), random.below(4), 1);
                    code.add("add", value(), value(), value());
                }
                default -> code.add(random.pick(arithmeticOps).text(), value(), value(), value());
            }
        }
    }

    private void loop(int rounds, Runnable body) {
        int counter = code.word(0);
        int done = out.label();
        code.refer("lw", 0, 4, code.word(rounds));
        int again = out.mark(out.label());
        code.refer("sw", 0, 4, counter);
        body.run();
        code.refer("lw", 0, 4, counter);
        count(4, minusOne);
        code.refer("beq", 0, 4, done);
        code.refer("beq", 0, 0, again);
        out.mark(done);
    }

    /** Walks the data by adding 1 to the offset of a load or a store, and then puts the word back. */
    private void patchOffset() {
        int patched = out.label();
        int rounds = random.between(1, data.size() - 1);
        loop(rounds, () -> {
            out.mark(patched);
            code.refer(random.word("lw sw"), 0, value(), data.get(0));
            addToWord(patched, one);
        });
        addToWord(patched, code.word(-rounds));
    }

    private void patchBranch() {
        int patched = out.label();
        swap(patched, Lc3101Op.BEQ.encode(random.below(2), 0, random.below(3)));
        out.mark(patched);
        code.add("beq", 0, 0, random.below(3));
        IntStream.range(0, 3).forEach(i -> code.add("add", value(), value(), value()));
    }

    /** The other word has other registers, and often another opcode. */
    private void patchWord() {
        int patched = out.label();
        swap(patched, random.pick(arithmeticOps).encode(random.below(4), random.below(4), value()));
        out.mark(patched);
        code.add(random.pick(arithmeticOps).text(), value(), value(), value());
    }

    /** Exchanges an instruction with another word each time, directly or through a pointer. */
    private void swap(int patched, int otherWord) {
        int other = code.word(otherWord);
        code.refer("lw", 0, 4, other);
        code.refer("lw", 0, 6, patched);
        code.refer("sw", 0, 6, other);
        if (random.oneIn(2)) {
            code.refer("sw", 0, 4, patched);
        } else {
            code.refer("lw", 0, 6, code.address(patched));
            code.add("sw", 6, 4, 0);
        }
    }

    private int routine(int depth) {
        int start = out.atEnd(() -> {
            pushReturnAddress();
            pieces(random.between(1, 3), depth + 1);
            popAndReturn();
        });
        routines.add(start);
        return start;
    }

    private void recursion(int depth) {
        int left = code.word(0);
        int self = out.label();
        int base = out.label();
        code.refer("lw", 0, 4, code.word(depth));
        code.refer("sw", 0, 4, left);
        call(out.atEnd(() -> {
            out.mark(self);
            pushReturnAddress();
            addToWord(left, minusOne);
            code.refer("beq", 4, 0, base);
            call(self);
            code.add("add", value(), value(), value());
            out.mark(base);
            popAndReturn();
        }));
    }

    /** Now and then, the inner of two routines returns for both, or the outer returns past the word after its call. */
    private void unpairedReturn() {
        int inner = out.atEnd(() -> {
            int plain = out.label();
            code.refer("beq", value(), value(), plain);
            popAndReturn();
            out.mark(plain);
            out.add("\tjalr\t7\t4");
        });
        call(out.atEnd(() -> {
            count(7, code.word(random.below(2)));
            pushReturnAddress();
            call(inner);
            popAndReturn();
        }));
        code.add("add", value(), value(), value());
    }

    /** Goes through a table of handlers, each of which jumps back without returning. */
    private void jumpTable() {
        int back = out.label();
        int index = code.word(0);
        List<Integer> handlers = IntStream.range(0, random.between(2, 14))
                .mapToObj(i -> out.atEnd(() -> {
                    arithmetic(random.size(random.oneIn(4) ? 60 : 4));
                    code.refer("beq", 0, 0, back);
                }))
                .toList();
        int table =
                out.atEnd(() -> handlers.forEach(handler -> out.add("\t.fill\t" + GeneratedAssembly.TARGET, handler)));
        loop(handlers.size(), () -> {
            code.refer("lw", 0, 6, index);
            code.refer("lw", 6, 6, table);
            out.add("\tjalr\t6\t4");
            out.add("\thalt");
            out.mark(back);
            addToWord(index, one);
        });
        code.refer("sw", 0, 0, index);
    }

    private void call(int routine) {
        code.refer("lw", 0, 4, code.address(routine));
        out.add("\tjalr\t4\t7");
    }

    private void pushReturnAddress() {
        code.add("sw", 5, 7, 0);
        count(5, one);
    }

    private void popAndReturn() {
        count(5, minusOne);
        code.add("lw", 5, 7, 0);
        out.add("\tjalr\t7\t4");
    }

    /** Leaves the new word in register 4. */
    private void addToWord(int word, int amount) {
        code.refer("lw", 0, 4, word);
        count(4, amount);
        code.refer("sw", 0, 4, word);
    }

    private void count(int register, int amount) {
        code.refer("lw", 0, 6, amount);
        code.add("add", register, 6, register);
    }

    private int value() {
        return random.between(1, 3);
    }
}
