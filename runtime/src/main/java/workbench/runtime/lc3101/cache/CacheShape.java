package workbench.runtime.lc3101.cache;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The size of a cache.
 *
 * @param block the words in a block
 * @param ways the blocks in a set
 */
public record CacheShape(int block, int sets, int ways) {
    private static final int MOST = 256;
    private static final Pattern WRITTEN = Pattern.compile("\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*");
    private static final Pattern IN_NAME =
            Pattern.compile("\\.(\\d{1,9})\\.(\\d{1,9})\\.(\\d{1,9})(\\.[a-zA-Z]\\w*)?$");

    /** Throws {@link IllegalArgumentException}, with a message for the user, if no course has such a cache. */
    public CacheShape {
        if (Integer.bitCount(block) != 1 || block > MOST) {
            throw new IllegalArgumentException("a block has a power of two of words, up to " + MOST + ", not " + block);
        } else if (Integer.bitCount(sets) != 1) {
            throw new IllegalArgumentException("the number of sets is a power of two, not " + sets);
        } else if (ways < 1 || (long) sets * ways > MOST) {
            throw new IllegalArgumentException("a cache has from 1 to " + MOST + " blocks, not " + (long) sets * ways);
        }
    }

    public static CacheShape parse(String text) {
        Matcher numbers = WRITTEN.matcher(text);
        if (!numbers.matches()) {
            throw new IllegalArgumentException("a cache is BLOCK,SETS,WAYS, such as 4,2,1");
        }
        return of(numbers);
    }

    /** The shape in a test's name, which is {@code test.4.2.1.as} or {@code test.as.4.2.1}. */
    public static Optional<CacheShape> inName(String file) {
        Matcher numbers = IN_NAME.matcher(file);
        return numbers.find() ? Optional.of(of(numbers)) : Optional.empty();
    }

    private static CacheShape of(Matcher numbers) {
        return new CacheShape(
                Integer.parseInt(numbers.group(1)),
                Integer.parseInt(numbers.group(2)),
                Integer.parseInt(numbers.group(3)));
    }

    public int blocks() {
        return sets * ways;
    }

    public int setOf(int address) {
        return address / block % sets;
    }

    public int tagOf(int address) {
        return address / block / sets;
    }

    /** The first and the last address of the block that an address is in, as a trace shows them. */
    public String blockOf(int address) {
        int first = address - address % block;
        return "[" + first + "-" + (first + block - 1) + "]";
    }

    public String text() {
        return block + "," + sets + "," + ways;
    }
}
