package workbench.frontend.acc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Draft;
import workbench.frontend.generate.Listing;
import workbench.runtime.acc.AccWord;

/** Writes a random program in the text form. Each piece leaves the stack as it found it. */
final class AccGenerator {
    private static final Listing.Style STYLE = new Listing.Style() {
        @Override
        public String reference(int index, List<Listing.Line> lines) {
            return "L" + index;
        }

        @Override
        public String line(String label, String text) {
            return (label.isEmpty() ? "" : label + ":") + "\t" + text;
        }
    };

    private final Dice dice;
    private final boolean forCourse;
    private final Listing.Writer out = new Listing.Writer();

    private final List<Integer> data = new ArrayList<>();

    private AccGenerator(Dice dice, boolean forCourse) {
        this.dice = dice;
        this.forCourse = forCourse;
    }

    /** A program for the course's simulator neither faults nor divides, since that aborts on a negative operand. */
    static Draft generate(Dice dice, boolean forCourse) {
        AccGenerator generator = new AccGenerator(dice, forCourse);
        generator.program();
        return generator.out.finish(STYLE);
    }

    private void program() {
        IntStream.range(0, 4).forEach(i -> data.add(word(dice.number())));
        out.add("ld *5555");
        pieces(dice.size(!forCourse && dice.oneIn(40) ? 100 : 20), 0);
        print();
        for (int cell : data.subList(0, dice.size(data.size()))) {
            out.add("ld *@", cell);
            print();
        }
        out.add("halt");
    }

    private void pieces(int count, int depth) {
        for (int i = 0; i < count; i++) {
            switch (dice.below(depth < 3 ? 15 : 10)) {
                case 0, 1 -> out.add(dice.word("ld add sub mul cmp") + " #" + dice.number() % AccWord.MOST_OPERAND);
                case 2, 3, 4 -> out.add(dice.word("ld add sub mul cmp st st inc dec") + " *@", dice.pick(data));
                case 5 -> out.add(dice.word("inv noop"));
                case 6 -> out.add(forCourse ? "inv" : dice.word("div mod") + " #" + dice.word("1 -1 2 7 -10 4096"));
                case 7 -> throughPointer();
                case 8 -> {
                    if (depth == 0 || dice.oneIn(4)) {
                        out.add(dice.word("ld add cmp") + " *5555");
                    }
                }
                case 9 -> unusual();
                case 10, 11 -> skip(depth);
                case 12 -> loop(depth);
                case 13 -> subroutine(depth);
                default -> {
                    out.add("push");
                    pieces(dice.between(1, 3), depth + 1);
                    out.add(dice.word("add sub st inc cmp") + " *spr+0");
                    out.add(dice.word("pop popn"));
                }
            }
        }
    }

    private void throughPointer() {
        if (dice.oneIn(4)) {
            out.add("ld #" + dice.word("3000 5554 5557 8000"));
        } else {
            out.add("ld #@", dice.pick(data));
        }
        out.add("push");
        out.add("ld *@", dice.pick(data));
        out.add(dice.word("ld add st inc dec cmp") + " **spr+0");
        out.add("popn");
    }

    private void unusual() {
        if (forCourse || !dice.oneIn(4)) {
            print();
            return;
        }
        switch (dice.below(5)) {
            case 0 -> out.add(dice.word("div mod") + " *@", dice.pick(data));
            case 1 -> out.add(dice.word("ld st inc") + " *" + dice.word("0 -1 8191 5555 5556"));
            case 2 -> out.add(dice.word("ret pop popn"));
            case 3 -> out.add("jmp *@", dice.pick(data));
            default -> {
                out.add("ld #" + dice.word("5555 5556 0 -1 9000"));
                out.add("push");
                out.add(dice.word("ld st dec") + " **spr+0");
                out.add("popn");
            }
        }
    }

    private void skip(int depth) {
        int after = out.label();
        if (!dice.oneIn(4)) {
            out.add("cmp *@", dice.pick(data));
        }
        out.add(dice.word("jme jmg jmge jmp") + " *ipr @", after);
        pieces(dice.between(1, 3), depth + 1);
        out.mark(after);
    }

    private void loop(int depth) {
        int counter = word(0);
        out.add("ld #" + (forCourse || depth > 0 ? dice.between(1, 3) : dice.rounds(15_000)));
        out.add("st *@", counter);
        int again = out.mark(out.label());
        pieces(dice.between(1, 5), depth + 1);
        out.add("dec *@", counter);
        out.add("ld *@", counter);
        out.add("cmp #0");
        out.add("jmg *ipr @", again);
    }

    private void subroutine(int depth) {
        int start = out.atEnd(() -> {
            pieces(dice.between(1, 4), depth + 1);
            out.add("ret");
        });
        for (int calls = dice.between(1, 2); calls > 0; calls--) {
            out.add("call *@", start);
        }
    }

    private void print() {
        out.add(forCourse ? "ld #" + dice.between('A', 'Z') : "mod #9973");
        out.add("add #" + (forCourse ? dice.below(32) : 10_000));
        out.add("st *5556");
    }

    private int word(int number) {
        return out.atEnd(() -> out.add(".word " + number));
    }
}
