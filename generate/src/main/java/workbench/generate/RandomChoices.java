package workbench.generate;

import java.util.List;
import java.util.Random;

/** Random choices that lean toward extremes. A seed gives the same ones on every JVM, as {@link Random} promises. */
public final class RandomChoices {
    private static final int[] EXTREMES = {
        Integer.MIN_VALUE,
        Integer.MIN_VALUE + 1,
        Integer.MAX_VALUE,
        Integer.MAX_VALUE - 1,
        1 << 30,
        -(1 << 30),
        32767,
        32768,
        -32768,
        -32769,
        65535,
        65536,
        524287,
        524288,
        -524288,
        -524289,
        127,
        128,
        -128,
        1_000_000_000
    };

    /** Near seeds would start alike, so they are spread by multiplying with the golden ratio's bits. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final long seed;
    private final Random random;

    public RandomChoices(long seed) {
        this.seed = seed;
        this.random = new Random(Long.rotateLeft(seed * SPREAD, 29) * SPREAD);
    }

    public long seed() {
        return seed;
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Both ends are included. */
    public int between(int least, int most) {
        return least + below(most - least + 1);
    }

    public boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /**
     * The choices that one program draws from: now and then all, and otherwise about half. When every program has every
     * feature, the first bug in a tool hides the others. This is swarm testing.
     */
    public <T> List<T> swarm(List<T> choices) {
        if (oneIn(5)) {
            return choices;
        }
        T kept = pick(choices);
        return choices.stream()
                .filter(choice -> choice.equals(kept) || below(5) < 2)
                .toList();
    }

    /** The same, of some words that are separated by spaces. */
    public List<String> swarm(String words) {
        return swarm(List.of(words.split(" ", -1)));
    }

    /** One of some words that are separated by spaces. */
    public String word(String words) {
        return pick(List.of(words.split(" ", -1)));
    }

    public int number() {
        return switch (below(8)) {
            case 0, 1 -> EXTREMES[below(EXTREMES.length)];
            case 2 -> random.nextInt();
            case 3 -> between(-1000, 1000);
            case 4 -> 1 << below(8);
            default -> between(-3, 9);
        };
    }

    /** A count from 1 up that is mostly small: many small programs find more than a few large ones in the same time. */
    public int size(int most) {
        return 1 + below(1 + below(most));
    }

    /** How often an outer loop goes round. Now and then that is enough for the run to move into compiled code. */
    public int rounds(int whenLong) {
        return oneIn(150) ? between(whenLong, 2 * whenLong) : between(1, 9);
    }

    /** Lines of input, which a program seldom gets to the end of. */
    public String input() {
        StringBuilder text = new StringBuilder();
        for (int left = oneIn(10) ? below(6) : between(100, 400); left > 0; left--) {
            text.appendCodePoint(
                    oneIn(12) ? '\n' : oneIn(20) ? pick(List.of(0xE9, 0x416, 0x1F600)) : between(' ', '~'));
        }
        return text + "\n";
    }

    /** The same in ASCII, and in lines of under 100 characters: no course says how anything else is read. */
    public String plainInput() {
        return input().replaceAll("[^\\n -~]", "e").replaceAll(".{99}", "$0\n");
    }
}
