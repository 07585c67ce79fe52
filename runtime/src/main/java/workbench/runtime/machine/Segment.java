package workbench.runtime.machine;

/**
 * A stretch of a memory that has storage behind it. Compiled code works on the same array, as the region of this name.
 *
 * @param range the address of each word
 */
public record Segment(String name, AddressRange range, int[] words) {
    public Segment {
        if (words.length != range.count()) {
            throw new IllegalArgumentException("the segment " + name + " needs " + range.count() + " words");
        }
    }

    /** A segment of zeros. */
    public Segment(String name, AddressRange range) {
        this(name, range, new int[range.count()]);
    }
}
