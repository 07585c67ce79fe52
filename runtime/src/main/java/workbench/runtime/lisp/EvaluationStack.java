package workbench.runtime.lisp;

import java.util.ArrayList;
import java.util.List;
import workbench.runtime.Reason;
import workbench.runtime.Stop;

/**
 * What the evaluator has begun and not finished: the expressions under way, and the values that they have so far. It
 * grows by chunks, since doubling an array would need three times the room at the worst moment.
 */
final class EvaluationStack {
    private static final int CHUNK_BITS = 10;
    private static final int CHUNK = 1 << CHUNK_BITS;

    /** Recursion that needs more than half of the heap, or a gigabyte, is a stack overflow. */
    private static final long MOST_CHUNKS =
            Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 2) / Integer.BYTES / CHUNK;

    private final List<Expression[]> expressions = new ArrayList<>();
    private final List<int[]> stages = new ArrayList<>();
    private final List<int[]> values = new ArrayList<>();
    private int pending;
    private int height;

    boolean hasPending() {
        return pending > 0;
    }

    /** Puts an expression on top, at its stage 0. */
    void begin(Expression expression) {
        if (pending == expressions.size() * CHUNK) {
            requireRoom();
            expressions.add(new Expression[CHUNK]);
            stages.add(new int[CHUNK]);
        }
        expressions.get(pending >> CHUNK_BITS)[pending % CHUNK] = expression;
        pending++;
        resumeAt(0);
    }

    Expression current() {
        return expressions.get((pending - 1) >> CHUNK_BITS)[(pending - 1) % CHUNK];
    }

    /** How far the current expression has got. */
    int stage() {
        return stages.get((pending - 1) >> CHUNK_BITS)[(pending - 1) % CHUNK];
    }

    void resumeAt(int stage) {
        stages.get((pending - 1) >> CHUNK_BITS)[(pending - 1) % CHUNK] = stage;
    }

    /** Ends the current expression, and leaves its value. */
    void finish(int value) {
        pending--;
        push(value);
    }

    /** Drops the current expression, for a run that has stopped. */
    void abandon() {
        pending--;
    }

    int nesting() {
        return pending;
    }

    /** Ends the current expression in favour of one whose value will be its own. */
    void replace(Expression expression) {
        pending--;
        begin(expression);
    }

    void push(int value) {
        if (height == values.size() * CHUNK) {
            requireRoom();
            values.add(new int[CHUNK]);
        }
        set(height++, value);
    }

    int pop() {
        return get(--height);
    }

    /** The last values, with the one that was pushed last first. */
    int[] pop(int count) {
        int[] popped = new int[count];
        for (int i = 0; i < count; i++) {
            popped[i] = pop();
        }
        return popped;
    }

    /** How many values there are. */
    int height() {
        return height;
    }

    void dropTo(int lowerHeight) {
        height = lowerHeight;
    }

    int get(int index) {
        return values.get(index >> CHUNK_BITS)[index % CHUNK];
    }

    void set(int index, int value) {
        values.get(index >> CHUNK_BITS)[index % CHUNK] = value;
    }

    private void requireRoom() {
        if (expressions.size() + stages.size() + values.size() >= MOST_CHUNKS) {
            throw new Stop(Reason.STACK_OVERFLOW);
        }
    }
}
