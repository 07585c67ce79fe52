package workbench.tools.lc;

import java.util.Optional;
import workbench.runtime.Ending;
import workbench.tools.diff.Row;
import workbench.tools.diff.Tool;

/**
 * The first place where a trace of the pipeline or the cache departs from ours. It is thrown to end the run that is compared.
 *
 * <p>Its kind is a few words that shrinking must keep.
 */
final class TraceMismatch extends RuntimeException {
    static final String FORMAT = "wrong format";

    private static final long serialVersionUID = 1;

    final String kind;
    final String detail;

    /** How many steps of our run had been taken when it showed. */
    final long steps;

    private final boolean isCutShort;

    TraceMismatch(String kind, long steps, String where, String expected, String actual, String note) {
        super(null, null, false, false);
        this.steps = steps;
        this.isCutShort = actual.isEmpty();
        this.kind = isCutShort ? "stops early" : kind;
        this.detail = (isCutShort
                        ? "the output stops "
                        : expected.isEmpty()
                                ? "the output goes on "
                                : kind.equals(FORMAT) ? "the format differs " : "a value is wrong ")
                + where + "\n" + CountedLines.pair(expected, actual) + note;
    }

    /** The verdict on a tool's run. One that hangs or crashes has usually gone wrong some steps before, and that is the thing to tell. */
    static Row verdict(String route, Optional<TraceMismatch> mismatch, Tool.Result result) {
        if (mismatch.isEmpty() || (mismatch.get().isCutShort && result.trouble().isPresent())) {
            return result.trouble().orElse(Row.of(route, Row.Status.AGREES, Ending.HALT.text(), ""));
        }
        String ending = result.trouble()
                .map(trouble -> "\nlater " + trouble.detail())
                .orElse(result.status() == 0 ? "" : "\nits exit status was " + result.status() + result.lastWords());
        return Row.of(route, Row.Status.DIFFERS, mismatch.get().kind, mismatch.get().detail + ending);
    }
}
