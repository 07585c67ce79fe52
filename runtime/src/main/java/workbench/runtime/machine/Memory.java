package workbench.runtime.machine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One address space of a machine. A subclass has the accesses that instructions make, which an {@link AccessObserver}
 * sees. Tools use {@link #peek} and {@link #poke}, which nothing sees and which never reach a device.
 */
public abstract sealed class Memory permits DenseMemory, SparseMemory {
    private final String name;
    private final int wordBits;
    private final boolean isSigned;
    private final int stride;
    private final Segment[] segments;

    /** While this is null, the JVM compiles the tests of it as branches that are never taken. */
    @Nullable
    AccessObserver observer;

    /** The same observer, or one that wants only the writes. It has a field of its own, so that reads stay as fast. */
    @Nullable
    AccessObserver writeObserver;

    Memory(String name, int wordBits, boolean isSigned, List<Segment> segments) {
        this.name = name;
        this.wordBits = wordBits;
        this.isSigned = isSigned;
        this.segments = segments.toArray(new Segment[0]);
        this.stride = segments.get(0).range().stride();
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

    public ByteAccess access() {
        return ByteAccess.ALIGNED_LITTLE_ENDIAN;
    }

    /** The distance between the addresses of two words. */
    public final int stride() {
        return stride;
    }

    public final List<Segment> segments() {
        return List.of(segments);
    }

    public final List<AddressRange> ranges() {
        return Arrays.stream(segments).map(Segment::range).toList();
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

    /** A value as a word holds it. */
    public final int truncate(int value) {
        int spare = Integer.SIZE - wordBits;
        return isSigned ? value << spare >> spare : value << spare >>> spare;
    }

    /** A value as some bits of this memory hold it. A part of a word has no sign, and 32 or 64 bits always have one. */
    public final long truncate(long value, int bits) {
        int spare = Long.SIZE - bits;
        return (isSigned && bits >= wordBits) || bits == Integer.SIZE
                ? value << spare >> spare
                : value << spare >>> spare;
    }

    /** An address as messages and the debugger show it. */
    public abstract String formatAddress(int address);
}
