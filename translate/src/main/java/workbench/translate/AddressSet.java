package workbench.translate;

import java.util.BitSet;
import workbench.runtime.machine.AddressRange;

/** Some addresses of a range. It takes a bit for each, wherever the range lies. It never holds an address outside. */
public final class AddressSet {
    private final AddressRange range;
    private final BitSet indexes;

    public AddressSet(AddressRange range) {
        this(range, new BitSet());
    }

    /** The addresses with these indexes in the range. The set is kept, not copied. */
    public AddressSet(AddressRange range, BitSet indexes) {
        this.range = range;
        this.indexes = indexes;
    }

    /** Adds an address, unless it is outside the range. */
    public void add(int address) {
        int index = range.indexOf(address);
        if (index >= 0) {
            indexes.set(index);
        }
    }

    public void remove(int address) {
        if (contains(address)) {
            indexes.clear(range.indexOf(address));
        }
    }

    public boolean contains(int address) {
        int index = range.indexOf(address);
        return index >= 0 && indexes.get(index);
    }

    /** The other set must be of the same range, here and in {@link #retainAll}. */
    public void addAll(AddressSet other) {
        indexes.or(other.indexes);
    }

    public void retainAll(AddressSet other) {
        indexes.and(other.indexes);
    }

    public int size() {
        return indexes.cardinality();
    }

    public boolean isEmpty() {
        return indexes.isEmpty();
    }

    /** A copy of the addresses' indexes in the range. */
    public BitSet indexes() {
        return (BitSet) indexes.clone();
    }

    /** The addresses from the lowest to the highest, taken as unsigned. */
    public int[] toArray() {
        int[] addresses = new int[size()];
        for (int i = 0, index = -1; i < addresses.length; i++) {
            index = indexes.nextSetBit(index + 1);
            addresses[i] = range.address(index);
        }
        return addresses;
    }
}
