package workbench.ir;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import workbench.runtime.compiled.Environment;

/** A module's memory on the engines that run in Java: an array for each region, and one array for all the objects. */
public final class Heap {
    private final IrModule module;
    private final Map<Region, Integer> starts = new HashMap<>();
    private int size;

    public Heap(IrModule module) {
        this.module = module;
        for (Region region : module.regions()) {
            if (region.isAddressable()) {
                // No object starts at 0, so that every address counts as true.
                size = Math.max(size, 1);
                starts.put(region, size);
                size += region.size();
            }
        }
    }

    /** The number of a constant or an address. */
    public long valueOf(Value value) {
        return value instanceof Address address
                ? requireNonNull(starts.get(address.object())) + address.offset()
                : ((Constant) value).number();
    }

    /** Fresh memory in its starting state, except for the regions that are given. */
    public Map<String, int[]> allocate(Map<String, int[]> given) {
        Map<String, int[]> regions = new LinkedHashMap<>(given);
        int[] objects = new int[size];
        regions.put(Environment.HEAP, objects);
        for (Region region : module.regions()) {
            if (region.isAddressable()) {
                region.copyInitial(objects, requireNonNull(starts.get(region)));
            } else if (!given.containsKey(region.name())) {
                int[] words = new int[region.size()];
                region.copyInitial(words, 0);
                regions.put(region.name(), words);
            }
        }
        return regions;
    }
}
