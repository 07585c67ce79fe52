package workbench.frontend.sm275;

import java.util.List;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Draft;
import workbench.frontend.generate.Listing;

/** Writes a random script, with values at the ends of the range, undefined places and a few wrong lines. */
final class Sm275Generator {

    private Sm275Generator() {}

    static Draft generate(Dice dice) {
        Listing.Writer out = new Listing.Writer();
        for (int place = 0; place < 4; place++) {
            out.add(read(place, dice));
            out.add("MOVE M" + place + ", R" + dice.below(4));
        }
        for (int left = dice.size(30); left > 0; left--) {
            String register = "R" + dice.below(4);
            String place = dice.oneIn(2) ? "R" + dice.below(4) : "M" + dice.below(dice.oneIn(6) ? 8 : 4);
            out.add(
                    switch (dice.below(12)) {
                        case 0 -> read(dice.below(8), dice);
                        case 1, 2 -> "WRITE " + place;
                        case 3 -> "COMP " + register + ", R" + dice.below(4);
                        case 4 -> "PRINTS";
                        case 5 -> dice.pick(List.of("ADD M0, M1", "HALT", "COMP R0, M1", "WRITE R4", "write r0"));
                        default ->
                            dice.word("MOVE ADD SUB MULT DIV MOD") + " "
                                    + (dice.oneIn(2) ? register + ", " + place : place + "," + register);
                    });
        }
        out.add("PRINTS");
        out.add("QUIT");
        return out.finish(new Listing.Numbered(false));
    }

    private static String read(int cell, Dice dice) {
        return "READ "
                + (dice.oneIn(3) ? dice.word("0 -1 127 -128 128 -129 64") : Integer.toString(dice.between(-12, 12)))
                + ", M" + cell;
    }
}
