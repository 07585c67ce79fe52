package workbench.translate.lc3101;

import java.util.BitSet;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.machine.Segment;
import workbench.translate.CompilationRegion;
import workbench.translate.Translation;
import workbench.translate.TrustedWords;

/**
 * Keeps lowered code true to memory, which a program may rewrite.
 *
 * <p>Most words are trusted: a store to one hands back to the interpreter. But a whole program's code is only a guess
 * that takes in some data, and stores to that must go through. So a word that looks like data, or that some store names,
 * is compared with memory each time before it runs instead.
 */
final class Lc3101CodeGuard {
    /** As an instruction, a smaller word is {@code add 0 0 D}. */
    private static final int LEAST_LIKELY_INSTRUCTION = 1 << 16;

    private static final String MAP = "is_code";

    private final Lc3101Dialect dialect;

    private final int[] words;
    private final BitSet trusted = new BitSet();
    private TrustedWords guarded = new TrustedWords(MAP, trusted);

    Lc3101CodeGuard(Lc3101Dialect dialect, Segment memory) {

        this.dialect = dialect;
        this.words = memory.words();
    }

    boolean looksLikeCode(int address) {
        return words[address] >= LEAST_LIKELY_INSTRUCTION && dialect.isCanonical(words[address]);
    }

    void prepare(CompilationRegion region, Translation code) {
        code.state().memory();
        if (!code.state().isWhole()) {
            guarded = code.trustedWords();
            return;
        }
        BitSet addresses = region.addresses().indexes();
        trusted.or(addresses);
        for (int address = 0; address < addresses.length(); address++) {
            int word = words[address];
            if (!looksLikeCode(address)) {
                trusted.clear(address);
            } else if (dialect.op(word) == Lc3101Op.SW && Lc3101Word.offset(word) >= 0 && Lc3101Word.a(word) == 0) {
                trusted.clear(Lc3101Word.offset(word));
            }
        }
        guarded = new TrustedWords(MAP, trusted);
    }

    void beforeInstruction(int address, Translation code) {
        if (code.state().isWhole() && !trusted.get(address)) {
            Value word = code.state().ir().load(code.state().memory(), Constant.of(address));
            code.when(Condition.NE, word, Constant.of(words[address]), () -> code.handBack(Reason.REWRITES_CODE));
        }
    }

    /** Falls through when a store may go ahead. An address outside memory takes the given path, which must leave. */
    void beforeStore(Value base, Value offset, Value address, Translation code, Runnable outsideMemory) {
        if (address instanceof Constant known
                && known.value() >= 0
                && known.value() < words.length
                && guarded.allowsStore(known)) {
            return;
        }
        Builder ir = code.state().ir();
        Block outside = new Block();
        Block inside = new Block();
        // Data mostly follows the code. For an array that does, one test of the index is enough.
        if (!code.state().isWhole() && offset instanceof Constant array && array.value() >= guarded.end()) {
            ir.jumpIf(Condition.ULT, base, Constant.of(words.length - array.value()), inside);
        }
        // HotSpot makes one test of these two.
        ir.when(
                Condition.GE,
                address,
                Constant.of(guarded.end()),
                () -> ir.branch(Condition.LT, address, Constant.of(words.length), inside, outside));
        ir.jumpIf(Condition.LT, address, Constant.ZERO, outside);
        if (guarded.first() > 0) {
            ir.jumpIf(Condition.LT, address, Constant.of(guarded.first()), inside);
        }
        guarded.handBackIfTrusted(address, code);
        ir.jump(inside);
        code.aside(outside, outsideMemory);
        ir.at(inside);
    }
}
