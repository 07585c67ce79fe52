package workbench.runtime.lc3101;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Words as text that assembles to the same words. Any word could be data, so a word is shown as an instruction when the
 * program can reach it, or when it is too large to be an everyday constant. Invented labels fit the course's six
 * characters.
 */
final class Lc3101Disassembler {
    private static final int SMALL_CONSTANT = 1 << 16;

    private final Lc3101Dialect dialect;
    private final List<Integer> words;
    private final BitSet code = new BitSet();
    private final BitSet labelled = new BitSet();

    Lc3101Disassembler(Lc3101Dialect dialect, List<Integer> words) {
        this.dialect = dialect;
        this.words = words;
    }

    String text(IntFunction<List<String>> comments) {
        findCode();
        code.stream().map(this::referred).filter(target -> target >= 0).forEach(labelled::set);
        StringBuilder text = new StringBuilder();
        for (int address = 0; address < words.size(); address++) {
            comments.apply(address)
                    .forEach(comment -> text.append("# ").append(comment).append('\n'));
            text.append(labelled.get(address) ? label(address) : "").append('\t');
            text.append(code.get(address) ? instruction(address) : ".fill\t" + words.get(address))
                    .append('\n');
        }
        return text.toString();
    }

    private void findCode() {
        BitSet loaded = new BitSet();
        followFrom(0);
        for (int address = 0; address < words.size(); address++) {
            if (!loaded.get(address) && words.get(address) >= SMALL_CONSTANT) {
                followFrom(address);
            }
            if (code.get(address) && dialect.op(words.get(address)) != Lc3101Op.BEQ && referred(address) >= 0) {
                loaded.set(referred(address));
            }
        }
    }

    private void followFrom(int start) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            int address = pending.pop();
            if (!isInImage(address) || code.get(address) || !dialect.isCanonical(words.get(address))) {
                continue;
            }
            code.set(address);
            int word = words.get(address);
            Lc3101Op op = dialect.op(word);
            if (op == Lc3101Op.BEQ) {
                pending.push(address + 1 + Lc3101Word.offset(word));
            }
            if (op != Lc3101Op.HALT
                    && op != Lc3101Op.JALR
                    && (op != Lc3101Op.BEQ || Lc3101Word.a(word) != Lc3101Word.b(word))) {
                pending.push(address + 1);
            }
        }
    }

    /** The address in the image that an instruction names, or -1. */
    private int referred(int address) {
        int word = words.get(address);
        int target = switch (dialect.op(word)) {
            case BEQ -> address + 1 + Lc3101Word.offset(word);
            case LW, SW -> Lc3101Word.a(word) == 0 ? Lc3101Word.offset(word) : -1;
            default -> -1;
        };
        return isInImage(target) ? target : -1;
    }

    private String instruction(int address) {
        int word = words.get(address);
        int target = referred(address);
        return dialect.text(word, "\t", target < 0 ? Integer.toString(Lc3101Word.offset(word)) : label(target));
    }

    private String label(int address) {
        return (code.get(address) ? "L" : "D") + address;
    }

    private boolean isInImage(int address) {
        return address >= 0 && address < words.size();
    }
}
