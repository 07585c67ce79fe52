package workbench.runtime.machine;

import java.util.stream.IntStream;

/**
 * Evenly spaced addresses, each of which has an index from 0. Addresses are unsigned, so a range may lie anywhere in 32
 * bits.
 *
 * @param stride the distance from one address to the next, which is a power of two: 4 for words in a byte-addressed memory
 */
public record AddressRange(int origin, int stride, int count) {
    public AddressRange {
        if (Integer.bitCount(stride) != 1 || (origin & (stride - 1)) != 0) {
            throw new IllegalArgumentException("a stride is a power of two, and the origin is a multiple of it");
        }
        if (count < 0 || Integer.toUnsignedLong(origin) + (long) stride * count > 1L << Integer.SIZE) {
            throw new IllegalArgumentException("a range of addresses must lie within 32 bits");
        }
    }

    /** The addresses 0, 1, 2 and so on. */
    public static AddressRange first(int count) {
        return new AddressRange(0, 1, count);
    }

    /** The index of an address, or -1 if it is not one of these. */
    public int indexOf(int address) {
        int offset = address - origin;
        int index = offset >>> Integer.numberOfTrailingZeros(stride);
        return (offset & (stride - 1)) == 0 && index >= 0 && index < count ? index : -1;
    }

    public boolean contains(int address) {
        return indexOf(address) >= 0;
    }

    public int address(int index) {
        return origin + index * stride;
    }

    public int last() {
        return address(count - 1);
    }

    public IntStream addresses() {
        return IntStream.range(0, count).map(this::address);
    }
}
