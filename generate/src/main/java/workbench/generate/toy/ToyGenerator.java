package workbench.generate.toy;

import java.util.List;
import java.util.stream.IntStream;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;

/** Writes a random program. R0 to R7 hold its values, R8 is scratch, R9 is 1, and the loops count in R29 to R31. */
public final class ToyGenerator {
    private static final List<String> JUMPS = List.of("BEQ", "BLT", "JMP", "loop");

    private final RandomChoices random;
    private final boolean forTool;
    private final boolean forCourse;
    private final List<String> pieces;
    private final GeneratedAssembly.Writer out = new GeneratedAssembly.Writer();

    private ToyGenerator(RandomChoices random, boolean forTool, boolean forCourse) {
        this.random = random;
        this.forTool = forTool;
        this.forCourse = forCourse;
        this.pieces = random.swarm("MOV ADD SUB MUL DIV MOD memory PRINT BEQ BLT JMP loop");
    }

    public static GeneratedProgram generate(RandomChoices random, boolean forTool, boolean beyondCourse) {
        ToyGenerator generator = new ToyGenerator(random, forTool, forTool && !beyondCourse);
        generator.program();
        return generator.out.finish(new GeneratedAssembly.Numbered(true));
    }

    /** Toy has no input, so for our engines the values pass through a loop, which keeps them from being folded away. */
    private void program() {
        out.add("MOV R9 1");
        for (int register = 0; register < (forCourse ? 8 : 4); register++) {
            out.add("MOV R" + register + " " + number());
        }
        if (forCourse) {
            out.add("MOV R10 0");
        }
        if (!forTool) {
            out.add("STORE R0 R9");
            loop(1);
        }
        pieces(forTool ? random.between(3, 10) : random.size(16), 0);
        IntStream.range(0, 8).forEach(register -> out.add("PRINT R" + register));
        out.add(forTool || !random.oneIn(6) ? "EXIT" : "JMP " + random.word("-1 1000 0"));
    }

    private void pieces(int count, int depth) {
        for (int i = 0; i < count; i++) {
            String piece = random.pick(pieces);
            switch (JUMPS.contains(piece) && depth >= (forTool ? 1 : 3) ? "MOV" : piece) {
                case "MOV" -> out.add("MOV " + value() + " " + (random.oneIn(2) ? value() : number()));
                case "DIV", "MOD" ->
                    withChecked(
                            piece + " " + value() + " " + value(),
                            random.word(forCourse ? "1 2 3 7 14" : "1 -1 2 -3 14 -2147483648"));
                case "memory" -> memory();
                case "PRINT" -> out.add(depth < 2 ? "PRINT " + value() : "MOV R8 0");
                case "BEQ", "BLT", "JMP" -> skip(piece, depth);
                case "loop" -> loop(depth);
                default -> out.add(piece + " " + value() + " " + value() + " " + value());
            }
        }
    }

    /** For the course, a cell is read only after it is written. */
    private void memory() {
        withChecked((forCourse ? "STORE" : random.word("LOAD STORE")) + " " + value(), random.word("0 1 1 999"));
        if (forCourse) {
            out.add("LOAD " + value() + " R8");
        }
    }

    private void skip(String jump, int depth) {
        int after = out.label();
        String left = value();
        out.add(
                jump.equals("JMP") ? "JMP @" : jump + " " + left + " " + (random.oneIn(4) ? left : value()) + " @",
                after);
        pieces(random.between(1, 3), depth + 1);
        out.mark(after);
    }

    /** A program for the course is thrown away if it overflows, so most of its numbers are small. */
    private int number() {
        return forCourse && !random.oneIn(8) ? random.between(-50, 50) : random.number();
    }

    /** An instruction whose last operand could make it fault, and seldom does. */
    private void withChecked(String instruction, String safeValue) {
        out.add("MOV R8 " + (!forTool && random.oneIn(12) ? value() : safeValue));
        out.add(instruction + " R8");
    }

    private void loop(int depth) {
        String counter = "R" + (31 - depth);
        out.add("MOV " + counter + " " + (forTool || depth > 0 ? random.between(1, 4) : random.rounds(40_000)));
        int again = out.mark(out.label());
        pieces(random.between(1, 4), depth + 1);
        out.add("SUB " + counter + " " + counter + " R9");
        out.add("BLT R10 " + counter + " @", again);
    }

    private String value() {
        return "R" + random.below(8);
    }
}
