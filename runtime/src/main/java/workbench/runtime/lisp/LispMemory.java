package workbench.runtime.lisp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import workbench.runtime.Reason;
import workbench.runtime.Stop;

/**
 * The reference evaluator's memory. Unused words lie between its objects, so that most accesses outside an object can
 * be reported as faults.
 */
final class LispMemory {
    private static final int WIDEST_GAP = 1 << 16;
    private static final int ALL_GAPS = 1 << 30;

    private record Allocation(int start, int[] words, boolean writable) {
        boolean holds(int address) {
            return address >= start && address - start < words.length;
        }
    }

    private final List<Allocation> objects = new ArrayList<>();
    private final TreeMap<Integer, Allocation> byAddress = new TreeMap<>();
    private int end;

    /** Allocates those of a program's objects that are new since the last call. */
    void allocate(List<LispProgram.Storage> all) {
        int gap = Math.min(WIDEST_GAP, (ALL_GAPS - Math.min(end, ALL_GAPS)) / (all.size() + 1)) + 1;
        for (LispProgram.Storage storage : all.subList(objects.size(), all.size())) {
            String text = storage.text();
            int[] words = new int[storage.size()];
            for (int i = 0, at = 0; text != null && at < text.length(); at += Character.charCount(words[i++])) {
                words[i] = text.codePointAt(at);
            }
            Allocation object = new Allocation(end + gap, words, text == null);
            objects.add(object);
            byAddress.put(object.start, object);
            end = object.start + words.length;
        }
    }

    int address(int object) {
        return objects.get(object).start;
    }

    int read(int address) {
        Allocation object = holding(address);
        return object.words[address - object.start];
    }

    void write(int address, int value) {
        Allocation object = holding(address);
        if (!object.writable) {
            throw new Stop(Reason.BAD_ADDRESS, "a string literal cannot be written");
        }
        object.words[address - object.start] = value;
    }

    /** A pointer may stand just after its object. The two operands may have been written the other way round. */
    void requireInside(int pointer, int index) {
        for (int base : new int[] {pointer, index}) {
            Map.Entry<Integer, Allocation> below = byAddress.floorEntry(base);
            if (below != null && base - below.getKey() <= below.getValue().words.length) {
                Allocation object = below.getValue();
                if (!object.holds(pointer + index)) {
                    throw new Stop(
                            Reason.BAD_ADDRESS,
                            "the index " + (pointer + index - object.start) + " is outside this "
                                    + (object.writable ? "array" : "string") + ", whose indexes are 0.."
                                    + (object.words.length - 1));
                }
                return;
            }
        }
    }

    private Allocation holding(int address) {
        Map.Entry<Integer, Allocation> below = byAddress.floorEntry(address);
        if (below == null || !below.getValue().holds(address)) {
            throw new Stop(Reason.BAD_ADDRESS, "this access is outside every string and array");
        }
        return below.getValue();
    }
}
