package workbench.runtime.compiled;

/** What the IR does with 64-bit values and Java 17 has no operation for. Generated code calls these by name. */
public final class Longs {
    private Longs() {}

    /** The value in two words, of which the low one comes first. */
    public static long load(int[] words, int index) {
        return Integer.toUnsignedLong(words[index]) | ((long) words[index + 1] << Integer.SIZE);
    }

    /** Writes both words or, if either is out of bounds, neither. */
    public static void store(int[] words, int index, long value) {
        if (index < 0) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        words[index + 1] = (int) (value >>> Integer.SIZE);
        words[index] = (int) value;
    }

    /** A factor with its top bit set is worth 2^64 more than as a signed number, which adds the other to the high half. */
    public static long unsignedMultiplyHigh(long a, long b) {
        return Math.multiplyHigh(a, b) + (a < 0 ? b : 0) + (b < 0 ? a : 0);
    }
}
