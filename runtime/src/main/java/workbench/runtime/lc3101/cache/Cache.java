package workbench.runtime.lc3101.cache;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import workbench.runtime.lc3101.Lc3101Machine;
import workbench.runtime.machine.AccessObserver;
import workbench.runtime.machine.Memory;

/**
 * A write-back cache that watches a plain machine. The machine's own memory is what the processor sees, and so holds the
 * words of every cached block. The cache therefore keeps only which blocks it has, and the main memory behind them.
 */
public final class Cache implements AccessObserver {
    /** A cached block, by its first address. It stays in one way of its set. */
    public record Line(int address, int way, boolean isDirty) {}

    private final CacheShape shape;
    private final int[] seen;
    private final int[] main;
    private final Consumer<Access> listener;
    private final List<List<Line>> sets;
    private long hits;
    private long misses;
    private long writebacks;
    private int writtenEnd;

    /** From now on it sees each access of the machine, and tells the listener. */
    public static Cache attach(CacheShape shape, Lc3101Machine machine, Consumer<Access> listener) {
        Cache cache = new Cache(shape, machine.memory().words(), listener);
        machine.observe(cache);
        return cache;
    }

    private Cache(CacheShape shape, int[] seen, Consumer<Access> listener) {
        this.shape = shape;
        this.seen = seen;
        this.main = seen.clone();
        this.listener = listener;
        this.sets = new ArrayList<>(Collections.nCopies(shape.sets(), List.of()));
    }

    @Override
    public void fetch(int address, int size) {
        access(Access.Kind.FETCH, address);
    }

    @Override
    public void read(Memory memory, int address, int size) {
        access(Access.Kind.LOAD, address);
    }

    @Override
    public void write(Memory memory, int address, int size) {
        access(Access.Kind.STORE, address);
    }

    private void access(Access.Kind kind, int address) {
        int first = address - address % shape.block();
        List<Line> before = sets.get(shape.setOf(address));
        List<Line> after = new ArrayList<>(before);
        int found = 0;
        while (found < before.size() && before.get(found).address != first) {
            found++;
        }
        boolean isHit = found < before.size();
        Line evicted = !isHit && before.size() == shape.ways() ? after.remove(found - 1) : null;
        Line line = isHit ? after.remove(found) : new Line(first, evicted == null ? before.size() : evicted.way, false);
        if (evicted != null && evicted.isDirty) {
            System.arraycopy(seen, evicted.address, main, evicted.address, shape.block());
            writtenEnd = Math.max(writtenEnd, evicted.address + shape.block());
            writebacks++;
        }
        after.add(0, new Line(first, line.way, line.isDirty || kind == Access.Kind.STORE));
        sets.set(shape.setOf(address), after);
        hits += isHit ? 1 : 0;
        misses += isHit ? 0 : 1;
        listener.accept(new Access(kind, address, isHit, before, evicted));
    }

    public CacheShape shape() {
        return shape;
    }

    /** The blocks of a set, the most recently used first. */
    public List<Line> set(int index) {
        return sets.get(index);
    }

    /** A word of main memory, which lacks the stores that are still in the cache. */
    public int inMainMemory(int address) {
        return main[address];
    }

    /** The address after the highest block that has been written back. */
    public int writtenEnd() {
        return writtenEnd;
    }

    public long hits() {
        return hits;
    }

    public long misses() {
        return misses;
    }

    public long writebacks() {
        return writebacks;
    }

    public long dirtyBlocks() {
        return sets.stream().flatMap(List::stream).filter(Line::isDirty).count();
    }
}
