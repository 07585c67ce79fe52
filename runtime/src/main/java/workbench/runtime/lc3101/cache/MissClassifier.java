package workbench.runtime.lc3101.cache;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells why an access has missed, by running beside the cache one of the same size that has a single set. */
public final class MissClassifier {
    /** Why a block was not in the cache. */
    public enum Miss {
        /** It had never been used. */
        COMPULSORY,
        /** A cache of this size with a single set would have missed too. */
        CAPACITY,
        /** Other blocks of its set had pushed it out. */
        CONFLICT;

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final CacheShape shape;
    private final BitSet used = new BitSet();

    /** The least recently used comes first. */
    private final Set<Integer> associative = new LinkedHashSet<>();

    public MissClassifier(CacheShape shape) {
        this.shape = shape;
    }

    /** It must be given every access, in order. It gives null for a hit. */
    public @Nullable Miss classify(Access access) {
        int block = access.address() / shape.block();
        Miss miss = associative.remove(block) ? Miss.CONFLICT : used.get(block) ? Miss.CAPACITY : Miss.COMPULSORY;
        used.set(block);
        associative.add(block);
        if (associative.size() > shape.blocks()) {
            associative.remove(associative.iterator().next());
        }
        return access.isHit() ? null : miss;
    }
}
