package workbench.tools.grade;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import workbench.tools.submission.Handin;

/**
 * One student's results, in the order of the assignment's tests.
 *
 * @param lateShare the share of the total that late work loses
 */
public record Grade(Handin.Student student, List<Result> results, BigDecimal lateShare) {
    static final String NOT_GRADED = "not graded";

    /** Fewer digits than a share has, so that a third of 3 points is 1 and not 0.99. */
    private static final MathContext SURE_DIGITS = new MathContext(14);

    /** What one test came to. */
    public record Result(Assignment.Test test, Task.Mark mark) {
        public boolean passed() {
            return mark.isFull();
        }

        /** Part of the points is rounded down to a hundredth, so that it never looks like all of them. */
        public Optional<BigDecimal> score() {
            BigDecimal part = test.points()
                    .multiply(BigDecimal.valueOf(mark.share()), SURE_DIGITS)
                    .setScale(2, RoundingMode.DOWN);
            return mark.isGraded() ? Optional.of(passed() ? test.points() : part) : Optional.empty();
        }

        public String status() {
            return passed() ? "passed" : mark.isGraded() ? "failed" : NOT_GRADED;
        }
    }

    /** There is none if any test could not be graded, since a sum without it would be too low. */
    public Optional<BigDecimal> score() {
        return earned().map(sum -> sum.subtract(latePenalty()));
    }

    /** The points that are taken off the total. */
    public BigDecimal latePenalty() {
        return earned().filter(sum -> student.isLate()).map(lateShare::multiply).orElse(BigDecimal.ZERO);
    }

    private Optional<BigDecimal> earned() {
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
