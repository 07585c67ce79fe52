package workbench.frontend.sm275;

import java.util.List;
import workbench.frontend.generate.Dice;
import workbench.frontend.generate.Draft;
import workbench.frontend.generate.Listing;

/** Writes a random script, with values at the ends of the range, undefined places and a few wrong lines. */
final class Sm275Generator {

    private Sm275Generator() {}

    /** A script {@code forCourse} starts with every register defined, and is all in capitals. */
    static Draft generate(Dice dice, boolean forCourse) {
        Listing.Writer out = new Listing.Writer();
        for (int place = 0; place < 4; place++) {
            out.add(
                    forCourse
                            ? "READ " + dice.word("1 -1 2 3 -5 7 12 64 127 -128") + ", M" + place
                            : read(place, dice));
            out.add("MOVE M" + place + ", R" + (forCourse ? place : dice.below(4)));
        }
        List<String> lines = dice.swarm("READ WRITE COMP PRINTS wrong MOVE ADD SUB MULT DIV MOD");
        for (int left = dice.size(forCourse ? 12 : 30); left > 0; left--) {
            String register = "R" + dice.below(4);
            String place = dice.oneIn(2) ? "R" + dice.below(4) : "M" + dice.below(dice.oneIn(6) ? 8 : 4);
            String line = dice.pick(lines);
            out.add(
                    switch (line) {
                        case "READ" -> read(dice.below(8), dice);
                        case "WRITE" -> (forCourse || dice.oneIn(2) ? "WRITE " : "write ") + place;
                        case "COMP" -> "COMP " + register + ", R" + dice.below(4);
                        case "PRINTS" -> line;
                        case "wrong" -> dice.pick(List.of("ADD M0, M1", "HALT", "COMP R0, M1", "WRITE R4"));
                        default -> line + " " + (dice.oneIn(2) ? register + ", " + place : place + "," + register);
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
