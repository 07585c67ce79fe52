package workbench.tools.grade;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** One submission's results, in the order of the assignment's tests. */
public record Grade(String submission, List<Result> results) {
    /** What one test came to. */
    public record Result(Assignment.Test test, Task.Mark mark) {
        public boolean passed() {
            return mark.share() == 1;
        }

        /** Part of the points is rounded down to a hundredth, so that it never looks like all of them. */
        public BigDecimal score() {
            return passed()
                    ? test.points()
                    : test.points().multiply(BigDecimal.valueOf(mark.share())).setScale(2, RoundingMode.DOWN);
        }

        public String status() {
            return passed() ? "passed" : "failed";
        }
    }

    public BigDecimal score() {
        return results.stream().map(Result::score).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
