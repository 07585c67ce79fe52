package workbench.generate.hw1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import workbench.generate.GeneratedAssembly;
import workbench.generate.GeneratedProgram;
import workbench.generate.RandomChoices;
import workbench.runtime.hw1.Hw1Op;

/** Writes a random sequence. An address is that of an instruction or of its operand, so programs rewrite both. */
public final class Hw1Generator {

    private Hw1Generator() {}

    /** Each cell has a line and a label of its own. */
    public static GeneratedProgram generate(RandomChoices random) {
        List<Hw1Op> ops = new ArrayList<>(random.oneIn(20) ? List.of() : List.of(Hw1Op.LOAD_R1, Hw1Op.LOAD_R2));
        List<Hw1Op> choices = random.swarm(
                Arrays.stream(Hw1Op.values()).filter(op -> op != Hw1Op.HALT).toList());
        for (int left = random.size(20) + 1; left > 0; left--) {
            ops.add(random.pick(choices));
        }
        ops.add(Hw1Op.HALT);
        List<Integer> starts = new ArrayList<>();
        int cells = 0;
        for (Hw1Op op : ops) {
            starts.add(cells);
            cells += op.cells();
        }
        GeneratedAssembly.Writer out = new GeneratedAssembly.Writer();
        for (int i = 0; i < ops.size(); i++) {
            Hw1Op op = ops.get(i);
            out.mark(out.label());
            out.add(Integer.toString(op.code()));
            if (op.cells() == 2) {
                out.mark(out.label());
                boolean jumps = op == Hw1Op.JUMP || op == Hw1Op.JUMP_UNLESS_ZERO;
                if (random.oneIn(op == Hw1Op.LOAD_R1 || op == Hw1Op.LOAD_R2 ? 3 : 25)) {
                    out.add(random.word("0 1 -1 -7 127 -127 64 12"));
                } else {
                    out.add(
                            GeneratedAssembly.TARGET,
                            jumps
                                    ? random.pick(starts.subList(random.oneIn(5) ? 0 : i + 1, starts.size()))
                                    : random.below(cells));
                }
            }
        }
        return out.finish(new GeneratedAssembly.Numbered(false));
    }
}
