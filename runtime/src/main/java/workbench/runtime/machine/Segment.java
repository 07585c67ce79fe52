package workbench.runtime.machine;

/**
 * A stretch of a memory that has storage behind it. Compiled code works on the same array, as the region of this name.
 *
 * @param range the address of each word
 * @param isWritable whether a program may store into it
 */
public record Segment(String name, AddressRange range, int[] words, boolean isWritable) {
    public Segment {
        if (words.length != range.count()) {
            throw new IllegalArgumentException("the segment " + name + " needs " + range.count() + " words");
        }
    }

    public Segment(String name, AddressRange range, int[] words) {
        this(name, range, words, true);
    }

    /** A segment of zeros. */
    public Segment(String name, AddressRange range) {
        this(name, range, new int[range.count()]);
    }
}
