package workbench.runtime.machine;

/**
 * How a memory whose addresses hold bytes takes several of them as one value.
 *
 * @param isAligned whether the address must be a multiple of their number
 * @param isBigEndian whether the first of them is the highest
 */
public record ByteAccess(boolean isAligned, boolean isBigEndian) {
    public static final ByteAccess ALIGNED_LITTLE_ENDIAN = new ByteAccess(true, false);

    /** What the address of an access of this size must be a multiple of. */
    public int alignment(int size) {
        return isAligned ? size : 1;
    }

    /** How many bits lie below a part of a value. The part starts at an offset from the value's address, and all three count bytes. */
    public int shift(int offset, int partSize, int size) {
        return (isBigEndian ? size - partSize - offset : offset) * Byte.SIZE;
    }
}
