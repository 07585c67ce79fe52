package workbench.tools.lc.explain;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import workbench.runtime.lc3101.cache.Access;
import workbench.runtime.lc3101.cache.Cache;
import workbench.runtime.lc3101.cache.CacheShape;
import workbench.runtime.lc3101.cache.MissClassifier;

/** An access through the cache, in words. */
public final class AccessWording {
    private AccessWording() {}

    /** Whether it hit, and what left the cache for it. */
    public static String result(Access access, MissClassifier.@Nullable Miss miss, CacheShape shape) {
        Cache.Line evicted = access.evicted();
        return (miss == null ? "hit" : miss.text() + " miss")
                + (evicted == null
                        ? ""
                        : (evicted.isDirty() ? ", writes back " : ", evicts ") + shape.blockOf(evicted.address()));
    }

    /** What it is, and what its set held before it. */
    public static String withSet(Access access, CacheShape shape) {
        String blocks = access.before().stream()
                .map(line -> shape.blockOf(line.address()) + (line.isDirty() ? " (dirty)" : ""))
                .collect(Collectors.joining(", "));
        return "the " + access.kind().text() + " of address " + access.address() + ", a "
                + (access.isHit() ? "hit" : "miss") + " in set " + shape.setOf(access.address()) + "\nthat set "
                + (blocks.isEmpty()
                        ? "was empty"
                        : "held " + blocks + (access.before().size() > 1 ? ", the most recently used first" : ""));
    }
}
