package workbench.runtime.lc3101.cache;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One word that is read or written through the cache.
 *
 * @param before the blocks that its set held, the most recently used first
 * @param evicted the block that had to leave, or null
 */
public record Access(Kind kind, int address, boolean isHit, List<Cache.Line> before, Cache.@Nullable Line evicted) {
    /** What the word is wanted for. */
    public enum Kind {
        FETCH,
        LOAD,
        STORE;

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
