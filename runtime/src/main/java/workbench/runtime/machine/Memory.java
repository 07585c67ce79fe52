package workbench.runtime.machine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One address space of a machine. A subclass has the accesses that instructions make, which an {@link AccessObserver}
 * sees. Tools use {@link #peek} and {@link #poke}, which nothing sees and which never reach a device.
 */
public abstract sealed class Memory permits DenseMemory, SparseMemory {
    private final String name;
    private final int wordBits;
    private final List<Segment> segments;

    /** While this is null, the JVM compiles the tests of it as branches that are never taken. */
    @Nullable
    AccessObserver observer;

    /** The same observer, or one that wants only the writes. It has a field of its own, so that reads stay as fast. */
    @Nullable
    AccessObserver writeObserver;

    Memory(String name, int wordBits, List<Segment> segments) {
        this.name = name;
        this.wordBits = wordBits;
        this.segments = List.copyOf(segments);
    }

    /** Reports each later write to an observer, or with null to none. */
    public final void observeWrites(@Nullable AccessObserver newObserver) {
        writeObserver = newObserver;
    }

    /** The name by which a user tells it from the machine's other memories, as in {@code rom[5]}. */
    public final String name() {
        return name;
    }

    public final int wordBits() {
        return wordBits;
    }

    /** The distance between the addresses of two words. */
    public final int stride() {
        return segments.get(0).range().stride();
    }

    public final List<Segment> segments() {
        return segments;
    }

    public final List<AddressRange> ranges() {
        return segments.stream().map(Segment::range).toList();
    }

    /** The segment in which a word starts at this address, or null. */
    public final @Nullable Segment segmentAt(int address) {
        for (Segment segment : segments) {
            if (segment.range().contains(address)) {
                return segment;
            }
        }
        return null;
    }

    /** Whether a stored word starts at this address. */
    public final boolean holds(int address) {
        return segmentAt(address) != null;
    }

    /** The address of the word that an address lies in. */
    public final int wordAddress(int address) {
        return address & -stride();
    }

    /** The word at an address for which {@link #holds} is true. */
    public int peek(int address) {
        Segment segment = requireNonNull(segmentAt(address));
        return segment.words()[segment.range().indexOf(address)];
    }

    public final void poke(int address, int value) {
        Segment segment = requireNonNull(segmentAt(address));
        segment.words()[segment.range().indexOf(address)] = truncate(value);
    }

    /** A value as a word holds it. A word of fewer than 32 bits is kept without a sign. */
    public final int truncate(int value) {
        return value & (-1 >>> (Integer.SIZE - wordBits));
    }

    /** An address as messages and the debugger show it. */
    public abstract String formatAddress(int address);
}
