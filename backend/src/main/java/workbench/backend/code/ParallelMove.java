package workbench.backend.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Orders assignments that must act as if all happened at once. A place is written only when nothing is left that reads
 * it; in a cycle, one value waits in a spare place.
 *
 * @param <P> a target's kind of place
 */
public final class ParallelMove<P> {
    private record Move<P>(P destination, Collection<P> reads, Consumer<P> write) {}

    private final List<Move<P>> pending = new ArrayList<>();
    private final Map<P, Integer> readers = new HashMap<>();

    /** Adds an assignment. {@code write} computes the value from {@code reads} into the place that it is given. */
    public void add(P destination, Collection<P> reads, Consumer<P> write) {
        Set<P> others = new HashSet<>(reads);
        others.remove(destination);
        others.forEach(place -> readers.merge(place, 1, Integer::sum));
        pending.add(new Move<>(destination, others, write));
    }

    /** Writes the assignments, in the order in which they were added as far as that is safe. */
    public void emit(IntFunction<P> spares, BiConsumer<P, P> copyFromTo) {
        int used = 0;
        while (!pending.isEmpty()) {
            int next = 0;
            while (next < pending.size() && readers.getOrDefault(pending.get(next).destination, 0) > 0) {
                next++;
            }
            boolean inCycle = next == pending.size();
            Move<P> move = pending.remove(inCycle ? 0 : next);
            move.reads.forEach(place -> readers.merge(place, -1, Integer::sum));
            if (inCycle) {
                P spare = spares.apply(used++);
                move.write.accept(spare);
                add(move.destination, List.of(), place -> copyFromTo.accept(spare, place));
            } else {
                move.write.accept(move.destination);
            }
        }
    }
}
