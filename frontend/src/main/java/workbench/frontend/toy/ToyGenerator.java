package workbench.frontend.toy;

import java.util.stream.IntStream;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Draft;
import workbench.frontend.generate.Listing;

/** Writes a random program. R0 to R7 hold its values, R8 is scratch, R9 is 1, and the loops count in R29 to R31. */
final class ToyGenerator {

    private final Dice dice;
    private final boolean forCourse;
    private final Listing.Writer out = new Listing.Writer();

    private ToyGenerator(Dice dice, boolean forCourse) {
        this.dice = dice;
        this.forCourse = forCourse;
    }

    static Draft generate(Dice dice, boolean forCourse) {
        ToyGenerator generator = new ToyGenerator(dice, forCourse);
        generator.program();
        return generator.out.finish(new Listing.Numbered(true));
    }

    /** Toy has no input, so the values pass through memory, which keeps them from being folded away. */
    private void program() {
        out.add("MOV R9 1");
        for (int register = 0; register < 4; register++) {
            out.add("MOV R" + register + " " + dice.number());
        }
        out.add("STORE R0 R9");
        loop(1);
        pieces(dice.size(forCourse ? 8 : 16), 0);
        IntStream.range(0, 8).forEach(register -> out.add("PRINT R" + register));
        out.add(forCourse || !dice.oneIn(6) ? "EXIT" : "JMP " + dice.word("-1 1000 0"));
    }

    private void pieces(int count, int depth) {
        for (int i = 0; i < count; i++) {
            switch (dice.below(depth < (forCourse ? 1 : 3) ? 12 : 9)) {
                case 0 -> out.add("MOV " + value() + " " + (dice.oneIn(2) ? value() : dice.number()));
                case 1, 2 ->
                    withChecked(
                            dice.word("DIV MOD") + " " + value() + " " + value(),
                            dice.word("1 -1 2 -3 14 -2147483648"));
                case 3, 4 -> withChecked(dice.word("LOAD STORE") + " " + value(), dice.word("0 1 1 999"));
                case 5 -> out.add(depth < 2 ? "PRINT " + value() : "MOV R8 0");
                case 9, 10 -> {
                    int after = out.label();
                    out.add(
                            dice.oneIn(6) ? "JMP @" : dice.word("BEQ BLT") + " " + value() + " " + value() + " @",
                            after);
                    pieces(dice.between(1, 3), depth + 1);
                    out.mark(after);
                }
                case 11 -> loop(depth);
                default -> out.add(dice.word("ADD SUB MUL") + " " + value() + " " + value() + " " + value());
            }
        }
    }

    /** An instruction whose last operand could make it fault, and seldom does. */
    private void withChecked(String instruction, String safeValue) {
        out.add("MOV R8 " + (!forCourse && dice.oneIn(12) ? value() : safeValue));
        out.add(instruction + " R8");
    }

    private void loop(int depth) {
        String counter = "R" + (31 - depth);
        out.add("MOV " + counter + " " + (forCourse || depth > 0 ? dice.between(1, 4) : dice.rounds(9000)));
        int again = out.mark(out.label());
        pieces(dice.between(1, 4), depth + 1);
        out.add("SUB " + counter + " " + counter + " R9");
        out.add("BLT R10 " + counter + " @", again);
    }

    private String value() {
        return "R" + dice.below(8);
    }
}
