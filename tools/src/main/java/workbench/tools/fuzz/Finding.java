package workbench.tools.fuzz;

import java.util.Set;
import workbench.tools.diff.Row;
import workbench.tools.diff.Sample;

/**
 * A disagreement, with the smallest program found that shows it.
 *
 * @param features what that program asks of the tool
 */
public record Finding(long seed, Sample sample, Row row, Set<String> features, boolean isShrunk) {
    /**
     * Whether another disagreement may well have the same cause. It must be of the same kind, and either be put down to the
     * same instruction, or have a program with all that this one needs.
     */
    boolean explains(Finding other) {
        return row.isLike(other.row) && (!row.suspect().isEmpty() || other.features.containsAll(features));
    }
}
