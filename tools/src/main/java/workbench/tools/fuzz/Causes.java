package workbench.tools.fuzz;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Groups a campaign's failing programs by their cause. A shrunk program has only what its bug needs, so any failing
 * program that lacks some of that shows another bug, and is shrunk in its turn. Any thread may call this.
 */
final class Causes {
    /** Of each kind of disagreement, only this many of the shortest programs are kept. */
    private static final int MOST_KEPT = 200;

    private static final Comparator<Finding> SHORTEST_FIRST = Comparator.<Finding>comparingInt(
                    finding -> finding.sample().source().text().length())
            .thenComparingLong(Finding::seed);

    private final Map<String, TreeSet<Finding>> failing = new HashMap<>();
    private final List<Finding> shrunk = new ArrayList<>();

    synchronized void addFailing(Finding finding) {
        TreeSet<Finding> alike = failing.computeIfAbsent(kindOf(finding), kind -> new TreeSet<>(SHORTEST_FIRST));
        alike.add(finding);
        if (alike.size() > MOST_KEPT) {
            alike.pollLast();
        }
    }

    /** Takes a failing program's small form in its place. That may show that two findings are one. */
    synchronized void addShrunk(Finding whole, Finding small) {
        requireNonNull(failing.get(kindOf(whole))).remove(whole);
        if (shrunk.stream().noneMatch(known -> known.explains(small))) {
            shrunk.removeIf(small::explains);
            shrunk.add(small);
        }
    }

    /** The program to shrink next. A kind of which nothing is shrunk yet comes first. */
    synchronized Optional<Finding> unexplained() {
        return failing.values().stream()
                .flatMap(TreeSet::stream)
                .filter(finding -> shrunk.stream().noneMatch(known -> known.explains(finding)))
                .min(Comparator.comparing(this::isOfKnownKind).thenComparing(SHORTEST_FIRST));
    }

    synchronized boolean isOfKnownKind(Finding finding) {
        return shrunk.stream().anyMatch(known -> known.row().isLike(finding.row()));
    }

    /** One finding for each cause that is known, and a whole program for each kind that has none yet. */
    synchronized List<Finding> findings() {
        Stream<Finding> whole = failing.values().stream()
                .flatMap(alike -> alike.stream().limit(1))
                .filter(finding -> !isOfKnownKind(finding));
        return Stream.concat(shrunk.stream(), whole)
                .sorted(Comparator.comparingLong(Finding::seed))
                .toList();
    }

    private static String kindOf(Finding finding) {
        return String.join(
                "\n",
                finding.row().route(),
                finding.row().result(),
                finding.row().suspect());
    }
}
