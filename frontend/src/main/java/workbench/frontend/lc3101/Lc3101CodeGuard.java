package workbench.frontend.lc3101;

import java.util.BitSet;
import workbench.frontend.machine.StateFunction;
import workbench.frontend.machine.Translation;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Op;
import workbench.runtime.lc3101.Lc3101Word;
import workbench.runtime.machine.Segment;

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

    private final Lc3101Dialect dialect;
    private final Segment memory;
    private final int[] words;
    private final BitSet trusted = new BitSet();
    private int[] trustedMap = {};
    private int first;
    private int end;

    Lc3101CodeGuard(Lc3101Dialect dialect, Segment memory) {
        this.memory = memory;
        this.dialect = dialect;
        this.words = memory.words();
    }

    boolean looksLikeCode(int address) {
        return words[address] >= LEAST_LIKELY_INSTRUCTION && dialect.isCanonical(words[address]);
    }

    void prepare(BitSet addresses, StateFunction state) {
        trusted.or(addresses);
        for (int address = 0; state.isWhole() && address < addresses.length(); address++) {
            int word = words[address];
            if (!looksLikeCode(address)) {
                trusted.clear(address);
            } else if (dialect.op(word) == Lc3101Op.SW && Lc3101Word.offset(word) >= 0 && Lc3101Word.a(word) == 0) {
                trusted.clear(Lc3101Word.offset(word));
            }
        }
        state.assumeWords(memory, trusted);
        state.memory();
        first = Math.max(trusted.nextSetBit(0), 0);
        end = trusted.length();
        trustedMap = new int[end - first];
        for (int address = first; address < end; address++) {
            trustedMap[address - first] = trusted.get(address) ? 1 : 0;
        }
    }

    void beforeInstruction(int address, Translation code) {
        if (!trusted.get(address)) {
            Value word = code.state().ir().load(code.state().memory(), Constant.of(address));
            code.when(Condition.NE, word, Constant.of(words[address]), () -> code.handBack(Reason.REWRITES_CODE));
        }
    }

    /** Falls through when a store may go ahead. An address outside memory takes the given path, which must leave. */
    void beforeStore(int word, Value address, Translation code, Runnable outsideMemory) {
        StateFunction state = code.state();
        Builder ir = state.ir();
        Block outside = new Block();
        Block inside = new Block();
        // Data mostly follows the code. For an array that does, one test of the index is enough.
        int offset = Lc3101Word.offset(word);
        if (!state.isWhole() && offset >= end) {
            ir.jumpIf(Condition.ULT, state.get(Lc3101Word.a(word)), Constant.of(words.length - offset), inside);
        }
        // HotSpot makes one test of these two.
        ir.when(
                Condition.GE,
                address,
                Constant.of(end),
                () -> ir.branch(Condition.LT, address, Constant.of(words.length), inside, outside));
        ir.jumpIf(Condition.LT, address, Constant.ZERO, outside);
        if (first > 0) {
            ir.jumpIf(Condition.LT, address, Constant.of(first), inside);
        }
        Region map = state.region("is_code", Region.Kind.REGION, Math.max(trustedMap.length, 1), trustedMap);
        Value isCode =
                trusted.cardinality() == trustedMap.length ? Constant.ONE : ir.load(map, ir.add(address, -first));
        code.when(Condition.NE, isCode, Constant.ZERO, () -> code.handBack(Reason.REWRITES_CODE));
        ir.jump(inside);
        code.aside(outside, outsideMemory);
        ir.at(inside);
    }
}
