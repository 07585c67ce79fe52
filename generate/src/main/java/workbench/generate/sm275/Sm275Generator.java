package workbench.generate.sm275;

import java.util.List;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;

/** Writes a random script, with values at the ends of the range, undefined places and a few wrong lines. */
public final class Sm275Generator {

    private Sm275Generator() {}

    /** A script {@code forCourse} starts with every register defined, and is all in capitals. */
    public static GeneratedProgram generate(RandomChoices random, boolean forCourse) {
        GeneratedAssembly.Writer out = new GeneratedAssembly.Writer();
        for (int place = 0; place < 4; place++) {
            out.add(
                    forCourse
                            ? "READ " + random.word("1 -1 2 3 -5 7 12 64 127 -128") + ", M" + place
                            : read(place, random));
            out.add("MOVE M" + place + ", R" + (forCourse ? place : random.below(4)));
        }
        List<String> lines = random.swarm("READ WRITE COMP PRINTS wrong MOVE ADD SUB MULT DIV MOD");
        for (int left = random.size(forCourse ? 12 : 30); left > 0; left--) {
            String register = "R" + random.below(4);
            String place = random.oneIn(2) ? "R" + random.below(4) : "M" + random.below(random.oneIn(6) ? 8 : 4);
            String line = random.pick(lines);
            out.add(
                    switch (line) {
                        case "READ" -> read(random.below(8), random);
                        case "WRITE" -> (forCourse || random.oneIn(2) ? "WRITE " : "write ") + place;
                        case "COMP" -> "COMP " + register + ", R" + random.below(4);
                        case "PRINTS" -> line;
                        case "wrong" -> random.pick(List.of("ADD M0, M1", "HALT", "COMP R0, M1", "WRITE R4"));
                        default -> line + " " + (random.oneIn(2) ? register + ", " + place : place + "," + register);
                    });
        }
        out.add("PRINTS");
        out.add("QUIT");
        return out.finish(new GeneratedAssembly.Numbered(false));
    }

    private static String read(int cell, RandomChoices random) {
        return "READ "
                + (random.oneIn(3)
                        ? random.word("0 -1 127 -128 128 -129 64")
                        : Integer.toString(random.between(-12, 12)))
                + ", M" + cell;
    }
}
