package workbench.tools.diff;

import java.util.Locale;
import java.util.OptionalLong;

/**
 * What one way of running a program came to.
 *
 * @param result how the run ended, or for a disagreement its kind, in a few words that shrinking must keep
 * @param detail the first difference, or why it was skipped
 * @param pass the optimisation pass after which a disagreement first appears, or nothing
 * @param suspect the instruction that a disagreement can be put down to, or nothing
 */
public record Row(
        String route,
        Status status,
        String result,
        OptionalLong steps,
        long nanos,
        String detail,
        String pass,
        String suspect) {
    /** How a route stands to the reference. */
    public enum Status {
        REFERENCE,
        AGREES,
        DIFFERS,
        SKIPPED;

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Row of(String route, Status status, String result, String detail) {
        return new Row(route, status, result, OptionalLong.empty(), 0, detail, "", "");
    }

    public static Row skipped(String route, String reason) {
        return of(route, Status.SKIPPED, "", reason);
    }

    public Row timed(OptionalLong stepsTaken, long nanosTaken) {
        return new Row(route, status, result, stepsTaken, nanosTaken, detail, pass, suspect);
    }

    public Row noting(String moreDetail) {
        return new Row(route, status, result, steps, nanos, detail + moreDetail, pass, suspect);
    }

    Row blaming(String guiltyPass) {
        return new Row(route, status, result, steps, nanos, detail, guiltyPass, suspect);
    }

    Row suspecting(String instruction) {
        return new Row(route, status, result, steps, nanos, detail, pass, instruction);
    }

    /** Whether two disagreements are of one kind, as far as can be told without their programs. */
    public boolean isLike(Row other) {
        return route.equals(other.route) && result.equals(other.result) && suspect.equals(other.suspect);
    }

    public boolean differs() {
        return status == Status.DIFFERS;
    }
}
