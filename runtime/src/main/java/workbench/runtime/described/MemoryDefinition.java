package workbench.runtime.described;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.ByteAccess;
import workbench.runtime.machine.Resumer;

/**
 * A memory of a described machine.
 *
 * @param stride the distance between the addresses of two words: 1, or 4 if bytes have addresses
 */
public record MemoryDefinition(String name, Width word, int stride, ByteAccess access, List<Area> areas) {
    /** A stretch of addresses that has storage. Its name is empty if it is the whole memory. */
    public record Area(String name, AddressRange range, boolean isWritable) {
        /** The address after its last, without a sign. */
        public long end() {
            return Integer.toUnsignedLong(range.origin()) + (long) range.count() * range.stride();
        }
    }

    /** Whether a program can write to any of it. */
    public boolean isWritable() {
        return areas.stream().anyMatch(Area::isWritable);
    }

    /** What one address holds. */
    public Width unit() {
        return stride == 1 ? word : new Width(Byte.SIZE, false, false);
    }

    /** Whether each address holds 8 bits, so that an access can take several. */
    public boolean hasBytes() {
        return !word.isDecimal() && unit().size() == Byte.SIZE;
    }

    /** What an access of so many addresses holds. Unless it is a word, it has a sign only if it fills its type. */
    public Width widthOf(int size) {
        return size == stride ? word : new Width(size * Byte.SIZE, false, size >= Integer.BYTES);
    }

    /** The area in which an address lies, or null. */
    public @Nullable Area areaAt(int address) {
        for (Area area : areas) {
            if (area.range.contains(address & -stride)) {
                return area;
            }
        }
        return null;
    }

    /** The name of an area's region in compiled code. */
    public String regionName(Area area) {
        return Resumer.MEMORY + "." + name + (area.name.isEmpty() ? "" : "." + area.name);
    }
}
