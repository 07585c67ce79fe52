package workbench.tools.worksheet;

import static workbench.runtime.hw1.Hw1Op.ADD;
import static workbench.runtime.hw1.Hw1Op.COMPARE;
import static workbench.runtime.hw1.Hw1Op.COPY;
import static workbench.runtime.hw1.Hw1Op.DIVIDE;
import static workbench.runtime.hw1.Hw1Op.FETCH_INDIRECT;
import static workbench.runtime.hw1.Hw1Op.FETCH_R1;
import static workbench.runtime.hw1.Hw1Op.FETCH_R2;
import static workbench.runtime.hw1.Hw1Op.HALT;
import static workbench.runtime.hw1.Hw1Op.JUMP;
import static workbench.runtime.hw1.Hw1Op.JUMP_UNLESS_ZERO;
import static workbench.runtime.hw1.Hw1Op.LOAD_R1;
import static workbench.runtime.hw1.Hw1Op.LOAD_R2;
import static workbench.runtime.hw1.Hw1Op.MULTIPLY;
import static workbench.runtime.hw1.Hw1Op.NEGATE;
import static workbench.runtime.hw1.Hw1Op.STORE;
import static workbench.runtime.hw1.Hw1Op.STORE_INDIRECT;
import static workbench.runtime.hw1.Hw1Op.SUBTRACT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import workbench.generate.RandomChoices;
import workbench.runtime.hw1.Hw1Machine;
import workbench.runtime.hw1.Hw1Op;

/** Puts a sequence together from a piece for each topic and some plain arithmetic. Whether it will do is seen by running it. */
final class SequenceGenerator {
    private static final int DATA_CELLS = 3;

    private final RandomChoices random;
    private final List<Integer> cells = new ArrayList<>();

    /** The cells that hold the number of a data cell, which becomes its address once the code's length is known. */
    private final List<Integer> dataReferences = new ArrayList<>();

    private SequenceGenerator(RandomChoices random) {
        this.random = random;
    }

    static List<Integer> compose(RandomChoices random, Set<Topic> topics, int cycles) {
        SequenceGenerator composer = new SequenceGenerator(random);
        List<Runnable> pieces = new ArrayList<>();
        topics.stream()
                .filter(topic -> topic != Topic.OUT_OF_RANGE)
                .forEach(topic -> pieces.add(() -> composer.piece(topic, cycles)));
        for (int left = random.below(Math.min(cycles / 2, 10)); left > 0; left--) {
            pieces.add(random.below(pieces.size() + 1), composer::plain);
        }
        composer.add(LOAD_R1, composer.small());
        pieces.forEach(Runnable::run);
        if (topics.contains(Topic.OUT_OF_RANGE)) {
            composer.piece(Topic.OUT_OF_RANGE, cycles);
        }
        return composer.finish();
    }

    private void piece(Topic topic, int cycles) {
        switch (topic) {
            case LOOP -> loop(cycles);
            case INDIRECT -> indirect();
            case REWRITING -> rewriting();
            case OUT_OF_RANGE -> {
                add(LOAD_R2, random.between(6, 40) * (random.oneIn(3) ? -1 : 1));
                add(MULTIPLY);
                add(NEGATE);
            }
        }
    }

    /** Counts R1 to 0 in steps of R2, or keeps the counter in a cell and works on another. */
    private void loop(int cycles) {
        int rounds = random.between(2, Math.max(2, cycles / 4));
        int stride = random.between(1, Math.min(9, Hw1Machine.MOST / rounds));
        boolean rises = random.oneIn(2);
        add(LOAD_R1, rounds * stride * (rises ? -1 : 1));
        add(LOAD_R2, stride);
        int start = cells.size();
        if (random.oneIn(2)) {
            addData(STORE);
        }
        add(rises ? ADD : SUBTRACT);
        add(JUMP_UNLESS_ZERO, start);
        addData(FETCH_R1);
    }

    private void indirect() {
        if (random.oneIn(2)) {
            addData(LOAD_R2);
            add(FETCH_INDIRECT);
        } else {
            add(LOAD_R2, small());
            addData(LOAD_R1);
            add(STORE_INDIRECT);
            addData(FETCH_R1);
        }
    }

    /** Stores over the operand of an instruction that is still to come, or over its code. */
    private void rewriting() {
        Hw1Op arithmetic = random.pick(List.of(ADD, SUBTRACT, MULTIPLY));
        if (random.oneIn(2)) {
            add(STORE, cells.size() + 5);
            add(LOAD_R1, small());
            add(LOAD_R2, small());
            add(arithmetic);
        } else {
            add(LOAD_R1, arithmetic.code());
            add(STORE, cells.size() + 6);
            addData(FETCH_R1);
            add(LOAD_R2, small());
            add(random.pick(List.of(HALT, COPY, COMPARE)));
        }
    }

    private void plain() {
        switch (random.below(8)) {
            case 0 -> add(NEGATE);
            case 1 -> addData(STORE);
            case 2 -> {
                add(JUMP, cells.size() + 3);
                cells.add(random.between(0, 16));
            }
            default -> {
                if (random.oneIn(3)) {
                    addData(FETCH_R2);
                } else {
                    add(LOAD_R2, small());
                }
                add(random.pick(List.of(ADD, ADD, SUBTRACT, SUBTRACT, MULTIPLY, DIVIDE)));
            }
        }
    }

    private List<Integer> finish() {
        add(HALT);
        int code = cells.size();
        dataReferences.forEach(cell -> cells.set(cell, code + cells.get(cell)));
        IntStream.range(0, DATA_CELLS).forEach(i -> cells.add(random.between(-9, 30)));
        return List.copyOf(cells);
    }

    private int small() {
        return random.between(2, 9) * (random.oneIn(5) ? -1 : 1);
    }

    private void add(Hw1Op op) {
        cells.add(op.code());
    }

    private void add(Hw1Op op, int operand) {
        cells.addAll(List.of(op.code(), operand));
    }

    private void addData(Hw1Op op) {
        add(op, random.below(DATA_CELLS));
        dataReferences.add(cells.size() - 1);
    }
}
