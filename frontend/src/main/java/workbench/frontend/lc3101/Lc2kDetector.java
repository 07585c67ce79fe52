package workbench.frontend.lc3101;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import workbench.frontend.text.Diagnostics;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;

/**
 * Notices LC-2K's machine code when it is read as LC3101's. The file does not say which it is, and it runs as both. A
 * lone {@code nor} is the same word as a {@code nand}, so that cannot be noticed.
 */
final class Lc2kDetector {
    private final List<Integer> words;

    /** The addresses that a run from 0 can reach, in order. */
    private final int[] code;

    private Lc2kDetector(List<Integer> words) {
        this.words = words;
        this.code = reachable();
    }

    static void warn(Lc3101Image image, Diagnostics diagnostics) {
        Lc2kDetector signs = new Lc2kDetector(image.words());
        int jalr = signs.firstJalr();
        int nor = jalr >= 0 || signs.hasLc3101Word()
                ? -1
                : signs.firstNor(diagnostics.source().text().startsWith("0x"));
        if (jalr >= 0 || nor >= 0) {
            diagnostics.warning(
                    "other-machine",
                    diagnostics.source().lineSpan(image.symbols().line(Math.max(jalr, nor))),
                    "this looks like LC-2K machine code, but it is read as LC3101, where this "
                            + (jalr >= 0 ? "`jalr` is a `cmov` into register 0" : "`nor` is a `nand`"),
                    "add `--lang lc2k`" + (jalr >= 0 ? ", or `--lang lc2k-nand` if your course has `nand`" : ""));
        }
    }

    private int firstJalr() {
        for (int address : code) {
            if (op(address) == Lc3101Op.JALR && Lc3101Dialect.LC2K.isCanonical(words.get(address))) {
                return address;
            }
        }
        return -1;
    }

    /** Whether it has a {@code cmov}, or stops through the port as our compiled code does. */
    private boolean hasLc3101Word() {
        for (int address : code) {
            if (op(address) == Lc3101Op.JALR
                    || (op(address) == Lc3101Op.SW
                            && Lc3101Word.offset(words.get(address)) == Lc3101Machine.STOP_PORT)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Only Michigan writes its files in hexadecimal. In any other, the way of computing an AND tells: with {@code nor}
     * the operands are inverted first, and with {@code nand} the result afterwards.
     */
    private int firstNor(boolean isHex) {
        BitSet inverted = new BitSet();
        for (int address : code) {
            int word = words.get(address);
            if (op(address) == Lc3101Op.NOR && !isNot(address)) {
                int result = Lc3101Word.destination(word);
                boolean a = inverted.get(Lc3101Word.a(word));
                boolean b = inverted.get(Lc3101Word.b(word));
                boolean isInverted = isNot(address + 1) && reads(address + 1, result);
                boolean isTested = op(address + 1) == Lc3101Op.BEQ && reads(address + 1, result);
                if (isHex || (a && b && !isInverted) || ((a || b) && isTested)) {
                    return address;
                }
            }
            switch (op(address)) {
                case NOR, ADD -> inverted.set(Lc3101Word.destination(word), isNot(address));
                case LW -> inverted.clear(Lc3101Word.b(word));
                default -> {}
            }
        }
        return -1;
    }

    private boolean isNot(int address) {
        return op(address) == Lc3101Op.NOR && Lc3101Word.a(words.get(address)) == Lc3101Word.b(words.get(address));
    }

    private boolean reads(int address, int register) {
        return Lc3101Word.a(words.get(address)) == register || Lc3101Word.b(words.get(address)) == register;
    }

    /** What is no instruction of the file ends a path, as {@code halt} does. */
    private Lc3101Op op(int address) {
        return address >= 0 && address < words.size() && Lc3101Word.isInstruction(words.get(address))
                ? Lc3101Dialect.LC2K.op(words.get(address))
                : Lc3101Op.HALT;
    }

    private int[] reachable() {
        BitSet reached = new BitSet();
        Deque<Integer> starts = new ArrayDeque<>();
        starts.add(0);
        while (!starts.isEmpty()) {
            for (int address = starts.pop(); op(address) != Lc3101Op.HALT && !reached.get(address); address++) {
                reached.set(address);
                int word = words.get(address);
                if (op(address) == Lc3101Op.BEQ) {
                    starts.push(address + 1 + Lc3101Word.offset(word));
                    if (Lc3101Word.a(word) == Lc3101Word.b(word)) {
                        break;
                    }
                }
            }
        }
        int[] addresses = new int[reached.cardinality()];
        for (int i = 0, address = -1; i < addresses.length; i++) {
            address = reached.nextSetBit(address + 1);
            addresses[i] = address;
        }
        return addresses;
    }
}
