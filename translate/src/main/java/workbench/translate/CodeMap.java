package workbench.translate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import workbench.runtime.machine.Segment;

/**
 * Which words of a running program compiled code relies on, and which the program patches. All of a run's fragments
 * share one, so a store in any of them notices when it would change the code of another. Words are given by their
 * indexes in the segment that holds the code.
 */
public final class CodeMap {
    /** The name of the region through which compiled code sees {@link #trustCounts}. */
    public static final String REGION = "trusted code";

    private final int[] words;

    /** For each word, how many fragments have taken it for a constant. */
    private final int[] trustCounts;

    /** The words that are read each time that they run. */
    private final BitSet patched = new BitSet();

    private final Map<Integer, History> histories = new HashMap<>();

    /** Every trusted word lies in this window, so a store outside it needs no test. The window only ever grows. */
    private int first = Integer.MAX_VALUE;

    private int end;

    private static final class History {
        final int firstValue;
        int changedBits;

        History(int firstValue) {
            this.firstValue = firstValue;
        }
    }

    /** {@code segment} is null if the machine's code cannot change. */
    public CodeMap(@Nullable Segment segment) {
        this.words = segment == null ? new int[0] : segment.words();
        this.trustCounts = new int[words.length];
    }

    public int[] trustCounts() {
        return trustCounts;
    }

    public boolean isTrusted(int index) {
        return trustCounts[index] != 0;
    }

    /** Counts a fragment's words in with 1, or out with -1. */
    public void trust(BitSet indexes, int change) {
        for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
            trustCounts[index] += change;
        }
    }

    /** Notes that a word is about to be written, or that compiled code will write it without a test. */
    public void markPatched(int index) {
        patched.set(index);
        History history = histories.get(index);
        if (history == null) {
            histories.put(index, new History(words[index]));
        } else {
            history.changedBits |= history.firstValue ^ words[index];
        }
    }

    public boolean isPatched(int index) {
        return patched.get(index);
    }

    public boolean isAnyPatched(BitSet indexes) {
        return patched.intersects(indexes);
    }

    /** The bits of a word that have been seen to change. */
    int changedBits(int index) {
        History history = histories.get(index);
        return history == null ? 0 : history.changedBits | (history.firstValue ^ words[index]);
    }

    /** Widens the window to take in a word. */
    void include(int index) {
        first = Math.min(first, index);
        end = Math.max(end, index + 1);
    }

    /** How many words the window has. Code that was compiled for a smaller one does not guard all that it must. */
    public int windowSize() {
        return Math.max(end - first, 0);
    }

    int first() {
        return Math.min(first, end);
    }

    int end() {
        return end;
    }
}
