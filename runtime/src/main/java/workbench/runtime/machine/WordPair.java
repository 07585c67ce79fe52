package workbench.runtime.machine;

/** A value of 64 bits in two words of a machine's state, low first. */
public final class WordPair {
    private WordPair() {}

    public static long read(int[] words, int index) {
        return ((long) words[index + 1] << Integer.SIZE) | Integer.toUnsignedLong(words[index]);
    }

    public static void write(int[] words, int index, long value) {
        words[index] = (int) value;
        words[index + 1] = (int) (value >> Integer.SIZE);
    }
}
