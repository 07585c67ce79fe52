package workbench.generate.lc3101;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import workbench.frontend.text.Source;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.cache.CacheShape;

/**
 * Writes a program for a cache. Its accesses crowd into a few sets. The oldest format shows only addresses, so a word that
 * is loaded back is often used as one.
 */
final class Lc3101CacheGenerator {
    private enum Piece {
        STORE,
        LOAD,
        ROUND_TRIP,
        IN_FILE,
        POINTER,
        REWRITE
    }

    /** Beyond any program's own words, and a multiple of every size of block. */
    private static final int FAR = 256;

    private final RandomChoices random;
    private final CacheShape shape;
    private final Lc3101Writer code = new Lc3101Writer();
    private final List<Integer> places = new ArrayList<>();
    private final List<Integer> written = new ArrayList<>();

    /** A program with the shape that it is meant for in its name. A shape that was not given can shrink with it. */
    private record Shaped(GeneratedProgram program, CacheShape shape, boolean isGiven) implements GeneratedProgram {
        @Override
        public String text() {
            return shape.text() + "\n" + program.text();
        }

        @Override
        public Source source(String stem, String extension) {
            return program.source(stem + "." + shape.text().replace(',', '.'), extension);
        }

        private List<CacheShape> smaller() {
            return Stream.of(
                            new CacheShape(shape.block(), 1, shape.ways()),
                            new CacheShape(shape.block(), shape.sets(), (shape.ways() + 1) / 2),
                            new CacheShape((shape.block() + 1) / 2, shape.sets(), shape.ways()))
                    .filter(other -> !isGiven && !other.equals(shape))
                    .toList();
        }

        @Override
        public int cutCount() {
            return smaller().size() + program.cutCount();
        }

        @Override
        public GeneratedProgram cut(int way) {
            List<CacheShape> smaller = smaller();
            return way < smaller.size()
                    ? new Shaped(program, smaller.get(way), isGiven)
                    : new Shaped(program.cut(way - smaller.size()), shape, isGiven);
        }

        @Override
        public GeneratedProgram keeping(Predicate<String> statement) {
            return new Shaped(program.keeping(statement), shape, isGiven);
        }

        @Override
        public Set<String> features() {
            return program.features();
        }
    }

    private Lc3101CacheGenerator(RandomChoices random, CacheShape shape) {
        this.random = random;
        this.shape = shape;
        int span = shape.block() * shape.sets();
        for (int block = 0; block < shape.ways() + 2; block++) {
            int first = FAR + (block * span + (random.oneIn(4) ? shape.block() : 0)) % (Short.MAX_VALUE + 1 - 2 * FAR);
            places.add(first + random.below(shape.block()));
            places.add(first + random.below(shape.block()));
        }
    }

    static GeneratedProgram generate(RandomChoices random, Optional<CacheShape> given) {
        CacheShape shape = given.orElseGet(() -> random.oneIn(20)
                ? new CacheShape(1 << random.below(7), 1 << random.below(5), 1 << random.below(4))
                : new CacheShape(1 << random.below(4), 1 << random.below(3), random.pick(List.of(1, 1, 2, 2, 2, 4))));
        return new Shaped(new Lc3101CacheGenerator(random, shape).program(), shape, given.isPresent());
    }

    private GeneratedProgram program() {
        List<Piece> pieces = random.swarm(List.of(Piece.values()));
        List<Integer> data = Stream.of(-1, random.between(1, 9), -1, random.between(10, 99))
                .map(code::word)
                .toList();
        code.refer("lw", 0, 1, data.get(1));
        code.refer("lw", 0, 2, data.get(3));
        for (int left = random.between(3, 12); left > 0; left--) {
            switch (random.oneIn(4) ? Piece.STORE : random.pick(pieces)) {
                case STORE -> store();
                case LOAD -> code.add("lw", 0, 3, written.isEmpty() ? 0 : random.pick(written));
                case ROUND_TRIP -> roundTrip();
                case IN_FILE -> code.refer(random.word("lw lw sw"), 0, random.between(3, 4), random.pick(data));
                case POINTER -> {
                    code.refer("lw", 0, 4, code.address(data.get(3)));
                    code.add("lw", 4, 4, -random.below(4));
                }
                case REWRITE -> rewrite();
            }
        }
        code.lines.add("\thalt");
        return code.finish();
    }

    private int store() {
        int address = random.pick(places);
        written.add(address);
        code.add("sw", 0, random.between(1, 2), address);
        return address;
    }

    /** Stores a word, perhaps pushes its block out, loads it again, and shows its value as an address. */
    private void roundTrip() {
        int address = store();
        for (int left = random.below(Math.min(shape.ways(), 4) + 2); left > 0; left--) {
            store();
        }
        code.add("lw", 0, 5, address);
        code.add("sw", 5, 0, Short.MAX_VALUE + 1 - FAR);
    }

    /** The new instruction differs in its opcode, or only in its offset. */
    private void rewrite() {
        int patched = code.lines.label();
        int address = store();
        code.refer(
                "lw",
                0,
                6,
                code.word(random.pick(List.of(Lc3101Op.LW, Lc3101Op.SW)).encode(0, 3, 0) + address));
        code.refer("sw", 0, 6, patched);
        code.lines.mark(patched);
        code.add("lw", 0, 3, 0);
    }
}
