package workbench.tools.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Puts our prompts in the place of a simulator's own, and drops its banner and halting text, so that the rest can be compared exactly.
 * A prompt may say anything, but the same each time. Texts are held as a character for each byte, as offsets count bytes.
 */
final class Prompts {
    /** Where our output has a prompt, in bytes, and the number of the step that printed it. */
    record Prompt(int start, int end, int step) {}

    /** How far the two outputs have been matched. */
    private record Place(int ours, int theirs) {}

    private static final int LONGEST = 200;

    /** Each new prompt multiplies the wordings to try, so any further ones must be ours. */
    private static final int MOST_KINDS = 3;

    private final String ours;
    private final String theirs;
    private final List<Prompt> prompts;

    /** Whether their halting text is still on their output, because it could not be told from the rest. */
    private final boolean hasOpenEnd;

    private final Map<String, String> wordings = new HashMap<>();
    private Place furthest = new Place(0, 0);

    private Prompts(String ours, String theirs, List<Prompt> prompts, boolean hasOpenEnd) {
        this.ours = ours;
        this.theirs = theirs;
        this.prompts = prompts;
        this.hasOpenEnd = hasOpenEnd;
    }

    /**
     * Neither {@code ours} nor the result has a halting text.
     *
     * @param bare what the simulator prints for a program that only halts: its banner, and then its halting text
     */
    static String reworded(String ours, List<Prompt> prompts, String theirs, String bare) {
        int common = Arrays.mismatch((bare + "\0").toCharArray(), (theirs + "\1").toCharArray());
        Optional<Prompts> best = IntStream.rangeClosed(0, Math.min(common, bare.length()))
                .filter(banner -> theirs.substring(banner).endsWith(bare.substring(banner)))
                .mapToObj(banner -> theirs.substring(banner, theirs.length() - bare.length() + banner))
                .map(inner -> new Prompts(bytes(ours), bytes(inner), prompts, false).matched())
                .max(Comparator.comparing(Prompts::isWhole).thenComparingInt(match -> match.furthest.ours));
        String afterBanner = theirs.substring(theirs.lastIndexOf('\n', common - 1) + 1);
        Prompts match = best.orElseGet(() -> new Prompts(bytes(ours), bytes(afterBanner), prompts, true).matched());
        String text = match.ours.substring(0, match.furthest.ours) + match.theirs.substring(match.furthest.theirs);
        return new String(text.getBytes(ISO_8859_1), UTF_8);
    }

    private static String bytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    private Prompts matched() {
        match(0, new Place(0, 0));
        return this;
    }

    private boolean isWhole() {
        return furthest.equals(new Place(ours.length(), theirs.length()));
    }

    /** Goes on from a place that lies before the prompt with an index. */
    private void match(int first, Place from) {
        Place at = from;
        for (int index = first; index < prompts.size(); index++) {
            Prompt prompt = prompts.get(index);
            at = advanced(at, prompt.start);
            if (at.ours < prompt.start) {
                return;
            }
            String kind = ours.substring(prompt.start, prompt.end);
            String wording = wordings.get(kind);
            if (wording == null) {
                tryWordings(kind, index, at.theirs);
                return;
            } else if (!theirs.startsWith(wording, at.theirs)) {
                return;
            }
            at = new Place(prompt.end, at.theirs + wording.length());
        }
        at = advanced(at, ours.length());
        if (at.ours == ours.length()
                && (hasOpenEnd || theirs.substring(at.theirs).isBlank())) {
            furthest = new Place(ours.length(), theirs.length());
        }
    }

    private void tryWordings(String kind, int index, int start) {
        boolean isFree = wordings.size() < MOST_KINDS;
        for (int end = start; end <= Math.min(start + LONGEST, theirs.length()) && !isWhole(); end++) {
            String wording = theirs.substring(start, end);
            if (isFree || wording.equals(kind)) {
                wordings.put(kind, wording);
                match(index + 1, new Place(prompts.get(index).end, end));
            }
        }
        wordings.remove(kind);
    }

    /** Passes what the two outputs share, up to an offset in ours. */
    private Place advanced(Place from, int end) {
        int count = 0;
        while (from.ours + count < end
                && from.theirs + count < theirs.length()
                && ours.charAt(from.ours + count) == theirs.charAt(from.theirs + count)) {
            count++;
        }
        Place place = new Place(from.ours + count, from.theirs + count);
        furthest = place.ours > furthest.ours ? place : furthest;
        return place;
    }
}
