package workbench.generate.lc3101;

import java.util.ArrayList;
import java.util.List;
import workbench.generate.GeneratedAssembly;
import workbench.runtime.lc3101.Lc3101Op;

/**
 * Puts {@code noop}s into a generated program until a pipeline without forwarding, stalls or squashing runs it right.
 * Independent instructions stay side by side, since a pipeline can get those wrong too.
 */
final class Lc3101Padding {
    /** A result is in its register, and a branch has moved the pc, only for the fourth instruction after it. */
    private static final int DELAY = 3;

    private static final String NO_REGISTER = "";

    private final List<GeneratedAssembly.Line> lines = new ArrayList<>();

    /** The register that each line so far writes. */
    private final List<String> written = new ArrayList<>();

    private Lc3101Padding() {}

    /** For a program whose branches name labels. */
    static GeneratedAssembly withoutHazards(GeneratedAssembly program) {
        Lc3101Padding padding = new Lc3101Padding();
        program.lines().forEach(padding::add);
        return new GeneratedAssembly(List.copyOf(padding.lines), program.style());
    }

    private void add(GeneratedAssembly.Line line) {
        List<String> fields = List.of(line.text().strip().split("\t", -1));
        Lc3101Op op = Lc3101Op.spelled(fields.get(0)).orElse(Lc3101Op.NOOP);
        // The textbook's rule stalls on either field, also one that is not read.
        while (op.fields() != Lc3101Op.Fields.NONE && (isPending(fields.get(1)) || isPending(fields.get(2)))) {
            noop();
        }
        lines.add(line);
        written.add(
                op.fields() == Lc3101Op.Fields.THREE_REGISTERS
                        ? fields.get(3)
                        : op == Lc3101Op.LW ? fields.get(2) : NO_REGISTER);
        for (int i = 0; (op == Lc3101Op.BEQ || op == Lc3101Op.HALT) && i < DELAY; i++) {
            noop();
        }
    }

    private boolean isPending(String register) {
        return written.subList(Math.max(written.size() - DELAY, 0), written.size())
                .contains(register);
    }

    private void noop() {
        lines.add(new GeneratedAssembly.Line(List.of(), "\tnoop", GeneratedAssembly.NO_TARGET));
        written.add(NO_REGISTER);
    }
}
