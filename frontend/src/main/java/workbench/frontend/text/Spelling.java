package workbench.frontend.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST = 64;

    private Spelling() {}

    /** The name with the fewest edits, if about a third of the letters or fewer need one. Letter case is free. */
    public static Optional<String> closest(String wrong, Collection<String> names) {
        String best = null;
        int fewest = wrong.length() > LONGEST ? 0 : (wrong.length() + 1) / 3 + 1;
        for (String name : names) {
            if (Math.abs(name.length() - wrong.length()) <= fewest && !name.equals(wrong)) {
                int edits = edits(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                if (edits < fewest
                        || (edits == fewest && best != null && sharedEnds(wrong, name) > sharedEnds(wrong, best))) {
                    fewest = edits;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** How many letters agree from the start, and from the end. By this, {@code LDD} is nearer to {@code LD} than to {@code ADD}. */
    private static int sharedEnds(String a, String b) {
        int shared = 0;
        for (int length = 1; length <= Math.min(a.length(), b.length()); length++) {
            shared += a.regionMatches(true, 0, b, 0, length) ? 1 : 0;
            shared += a.regionMatches(true, a.length() - length, b, b.length() - length, length) ? 1 : 0;
        }
        return shared;
    }

    /** Levenshtein's distance, except that two letters in the wrong order, the commonest slip, are one edit. */
    public static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
