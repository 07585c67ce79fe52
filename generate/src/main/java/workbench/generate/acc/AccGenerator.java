package workbench.generate.acc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.runtime.acc.AccWord;

/** Writes a random program in the text form. Each piece leaves the stack as it found it. */
public final class AccGenerator {
    private static final GeneratedAssembly.Style STYLE = new GeneratedAssembly.Style() {
        @Override
        public String reference(int index, List<GeneratedAssembly.Line> lines) {
            return "L" + index;
        }

        @Override
        public String line(String label, String text) {
            return (label.isEmpty() ? "" : label + ":") + "\t" + text;
        }
    };

    /** The pieces that a program is made of. Those from {@code SKIP} on hold other pieces. */
    private enum Piece {
        IMMEDIATE,
        MEMORY,
        NO_OPERAND,
        DIVISION,
        POINTER,
        INPUT,
        UNUSUAL,
        SKIP,
        LOOP,
        SUBROUTINE,
        STACK,
        /** Only for our engines, which treat calls and large code in ways of their own. */
        CONTROL_FLOW
    }

    private final RandomChoices random;
    private final boolean forTool;
    private final boolean forCourse;
    private final List<Piece> pieces;
    private final List<String> arithmetic;
    private final List<String> jumps;
    private final GeneratedAssembly.Writer out = new GeneratedAssembly.Writer();

    private final List<Integer> data = new ArrayList<>();

    private AccGenerator(RandomChoices random, boolean forTool, boolean forCourse) {
        this.random = random;
        this.forTool = forTool;
        this.forCourse = forCourse;
        this.pieces = random.swarm(Arrays.stream(Piece.values())
                .filter(piece -> !forTool || piece != Piece.CONTROL_FLOW)
                .toList());
        this.arithmetic = random.swarm("ld add sub mul cmp");
        this.jumps = random.swarm("jme jmg jmge jmp");
    }

    /** A program for someone's simulator does not fault. */
    public static GeneratedProgram generate(RandomChoices random, boolean forTool, boolean beyondCourse) {
        AccGenerator generator = new AccGenerator(random, forTool, forTool && !beyondCourse);
        generator.program();
        return generator.out.finish(STYLE);
    }

    private void program() {
        IntStream.range(0, 4).forEach(i -> data.add(word(random.number())));
        out.add("ld *5555");
        pieces(random.size(!forTool && random.oneIn(40) ? 100 : 20), 0);
        print();
        for (int cell : data.subList(0, random.size(data.size()))) {
            out.add("ld *@", cell);
            print();
        }
        out.add("halt");
    }

    private void pieces(int count, int depth) {
        for (int i = 0; i < count; i++) {
            Piece piece = random.oneIn(4) ? Piece.MEMORY : random.pick(pieces);
            switch (piece.compareTo(Piece.SKIP) >= 0 && depth >= (forTool ? 2 : 3) ? Piece.IMMEDIATE : piece) {
                case IMMEDIATE -> out.add(random.pick(arithmetic) + " #" + random.number() % AccWord.MOST_OPERAND);
                case MEMORY ->
                    out.add(
                            (random.oneIn(2) ? random.pick(arithmetic) : random.word("st st inc dec")) + " *@",
                            random.pick(data));
                case NO_OPERAND -> out.add(random.word("inv noop"));
                case DIVISION ->
                    divide(random.word("div mod"), random.word(forCourse ? "1 2 7 4096" : "1 -1 2 7 -10 4096"));
                case POINTER -> throughPointer();
                case INPUT -> {
                    if (depth == 0 || random.oneIn(4)) {
                        out.add(random.word("ld add cmp") + " *5555");
                    }
                }
                case UNUSUAL -> unusual();
                case SKIP -> skip(depth);
                case LOOP -> loop(depth);
                case SUBROUTINE -> subroutine(depth);
                case CONTROL_FLOW -> controlFlow(depth);
                case STACK -> {
                    out.add("push");
                    pieces(random.between(1, 3), depth + 1);
                    out.add(random.word("add sub st inc cmp") + " *spr+0");
                    out.add(random.word("pop popn"));
                }
            }
        }
    }

    /** The course's simulator aborts on a negative operand, so for that the sign is taken off first. */
    private void divide(String op, String divisor) {
        if (forCourse) {
            int positive = out.label();
            out.add("cmp #0");
            out.add("jmg *ipr @", positive);
            out.add("inv");
            out.mark(positive);
        }
        out.add(op + " #" + divisor);
    }

    private void throughPointer() {
        if (!forCourse && random.oneIn(4)) {
            out.add("ld #" + random.word("3000 5554 5557 8000"));
        } else {
            out.add("ld #@", random.pick(data));
        }
        out.add("push");
        out.add("ld *@", random.pick(data));
        out.add(random.word("ld add st inc dec cmp") + " **spr+0");
        out.add("popn");
    }

    private void unusual() {
        if (forTool || !random.oneIn(4)) {
            print();
            return;
        }
        switch (random.below(5)) {
            case 0 -> out.add(random.word("div mod") + " *@", random.pick(data));
            case 1 -> out.add(random.word("ld st inc") + " *" + random.word("0 -1 8191 5555 5556"));
            case 2 -> out.add(random.word("ret pop popn"));
            case 3 -> out.add("jmp *@", random.pick(data));
            default -> {
                out.add("ld #" + random.word("5555 5556 0 -1 9000"));
                out.add("push");
                out.add(random.word("ld st dec") + " **spr+0");
                out.add("popn");
            }
        }
    }

    private void skip(int depth) {
        int after = out.label();
        // Only equal values tell `jmg` from `jmge`, and only far ones overflow. Random values are seldom either.
        int cell = random.pick(data);
        switch (random.below(6)) {
            case 0 -> {}
            case 1, 2 -> compare(cell, cell);
            case 3 -> {
                int far = random.pick(List.of(Integer.MAX_VALUE, -2_000_000_000));
                compare(word(far), word(-far));
            }
            default -> out.add("cmp *@", cell);
        }
        out.add(random.pick(jumps) + " *ipr @", after);
        pieces(random.between(1, 3), depth + 1);
        if (forTool) {
            print();
        }
        out.mark(after);
    }

    private void compare(int left, int right) {
        out.add("ld *@", left);
        out.add("cmp *@", right);
    }

    private void loop(int depth) {
        int counter = word(0);
        out.add("ld #" + (forTool || depth > 0 ? random.between(1, 3) : random.rounds(50_000)));
        out.add("st *@", counter);
        int again = out.mark(out.label());
        pieces(random.between(1, 5), depth + 1);
        out.add("dec *@", counter);
        out.add("ld *@", counter);
        out.add("cmp #0");
        out.add("jmg *ipr @", again);
    }

    private void subroutine(int depth) {
        int start = out.atEnd(() -> {
            pieces(random.between(1, 4), depth + 1);
            out.add("ret");
        });
        for (int calls = random.between(1, 2); calls > 0; calls--) {
            out.add("call *@", start);
        }
    }

    private void controlFlow(int depth) {
        switch (random.below(depth == 0 ? 4 : 2)) {
            case 0 -> returnPastCaller();
            case 1 -> jumpByReturning();
            case 2 -> recursion();
            default -> {
                for (int left = random.oneIn(3) ? 150 : 10; left > 0; left--) {
                    pieces(1, 3);
                }
            }
        }
    }

    /** The inner routine drops its own return address, and so returns from the outer one. */
    private void returnPastCaller() {
        int inner = out.atEnd(() -> {
            out.add("inc *@", random.pick(data));
            out.add("popn");
            out.add("ret");
        });
        out.add("call *@", out.atEnd(() -> {
            out.add("call *@", inner);
            out.add("halt");
        }));
    }

    private void jumpByReturning() {
        int after = out.label();
        out.add("ld #@", after);
        out.add("push");
        out.add("ret");
        out.mark(after);
        out.add("noop");
    }

    /** Often deeper than compiled code lets the JVM's stack grow. */
    private void recursion() {
        int self = out.label();
        int base = out.label();
        out.add("ld #" + random.between(1, 600));
        out.add("call *@", out.atEnd(() -> {
            out.mark(self);
            out.add("cmp #0");
            out.add("jme *ipr @", base);
            out.add("sub #1");
            out.add("call *@", self);
            out.add(random.word("add sub mul") + " *@", random.pick(data));
            out.mark(base);
            out.add("ret");
        }));
    }

    /** For a tool the character is ASCII, whatever the sign of the remainder. */
    private void print() {
        divide("mod", forTool ? "43" : "9973");
        out.add("add #" + (forTool ? 80 : 10_000));
        out.add("st *5556");
    }

    private int word(int number) {
        return out.atEnd(() -> out.add(".word " + number));
    }
}
