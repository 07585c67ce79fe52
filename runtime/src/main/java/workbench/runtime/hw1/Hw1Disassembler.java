package workbench.runtime.hw1;

import java.util.BitSet;
import java.util.Locale;

/**
 * A sequence with one instruction to a line, explained in a comment, so that the text is still an HW-1 file. Cells that
 * the program cannot reach as it first stands are shown as data.
 */
final class Hw1Disassembler {
    private Hw1Disassembler() {}

    static String text(int[] cells) {
        BitSet starts = new BitSet();
        BitSet targets = new BitSet();
        follow(cells, 0, starts, targets);
        StringBuilder text = new StringBuilder();
        for (int address = 0; address < cells.length; ) {
            Hw1Op op = starts.get(address) ? Hw1Op.withCode(cells[address]) : null;
            boolean hasOperand =
                    op != null && op.cells() == 2 && address + 1 < cells.length && !starts.get(address + 1);
            String numbers = cells[address] + (hasOperand ? " " + cells[address + 1] : "");
            String meaning = op == null ? "data" : op.text(cells, address).replaceFirst("jump to (?=\\d)", "jump to L");
            String label = targets.get(address) ? "L" + address + ":" : "";
            text.append(String.format(Locale.ROOT, "%-9s # %3d  %-5s %s\n", numbers, address, label, meaning));
            address += hasOperand ? 2 : 1;
        }
        return text.toString();
    }

    private static void follow(int[] cells, int address, BitSet starts, BitSet targets) {
        Hw1Op op = address < cells.length && !starts.get(address) ? Hw1Op.withCode(cells[address]) : null;
        if (op == null) {
            return;
        }
        starts.set(address);
        if ((op == Hw1Op.JUMP || op == Hw1Op.JUMP_UNLESS_ZERO)
                && address + 1 < cells.length
                && cells[address + 1] >= 0) {
            targets.set(cells[address + 1]);
            follow(cells, cells[address + 1], starts, targets);
        }
        if (op != Hw1Op.JUMP && op != Hw1Op.HALT) {
            follow(cells, address + op.cells(), starts, targets);
        }
    }
}
