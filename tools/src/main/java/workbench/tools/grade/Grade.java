package workbench.tools.grade;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import workbench.tools.submission.Handin;

/** One student's results, in the order of the assignment's tests. */
public record Grade(Handin.Student student, List<Result> results) {
    static final String NOT_GRADED = "not graded";

    /** What one test came to. */
    public record Result(Assignment.Test test, Task.Mark mark) {
        public boolean passed() {
            return mark.share() == 1;
        }

        /** Part of the points is rounded down to a hundredth, so that it never looks like all of them. */
        public Optional<BigDecimal> score() {
            BigDecimal part =
                    test.points().multiply(BigDecimal.valueOf(mark.share())).setScale(2, RoundingMode.DOWN);
            return mark.isGraded() ? Optional.of(passed() ? test.points() : part) : Optional.empty();
        }

        public String status() {
            return passed() ? "passed" : mark.isGraded() ? "failed" : NOT_GRADED;
        }
    }

    /** There is none if any test could not be graded, since a sum without it would be too low. */
    public Optional<BigDecimal> score() {
        return troubles().isEmpty()
                ? Optional.of(results.stream()
                        .flatMap(result -> result.score().stream())
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                : Optional.empty();
    }

    /** Why tests could not be graded, each cause once. */
    public List<String> troubles() {
        return results.stream()
                .map(Result::mark)
                .filter(mark -> !mark.isGraded())
                .map(Task.Mark::message)
                .distinct()
                .toList();
    }
}
