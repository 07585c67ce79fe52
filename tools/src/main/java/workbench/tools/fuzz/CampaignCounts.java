package workbench.tools.fuzz;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import workbench.frontend.text.Wording;
import workbench.runtime.Ending;
import workbench.tools.diff.Comparison;
import workbench.tools.diff.Row;

/** What a campaign's programs have come to so far. Any thread may add to it. */
public final class CampaignCounts {
    /** Of fewer programs than this, all may fault by chance. */
    private static final int FEW = 10;

    private final Map<String, Long> endings = new TreeMap<>();
    private String remark = "";
    private long programs;
    private long skipped;
    private long differing;
    private long agreeing;
    private long routes;
    private long routesSkipped;

    synchronized void add(Comparison comparison) {
        programs++;
        remark = remark.isEmpty()
                ? comparison
                        .remark()
                        .map(row -> "note: on " + comparison.file() + ", " + Comparison.explanation(row))
                        .orElse("")
                : remark;
        differing += comparison.disagreement().isPresent() ? 1 : 0;
        agreeing += comparison.disagreement().isEmpty() && !comparison.isSkipped() ? 1 : 0;
        String ending = comparison.rows().get(0).result();
        if (comparison.isSkipped() && !ending.equals(Ending.STEP_LIMIT.text())) {
            skipped++;
        } else {
            endings.merge(ending, 1L, Long::sum);
        }
        routes += comparison.rows().size() - 1;
        routesSkipped += comparison.rows().stream()
                .filter(row -> row.status() == Row.Status.SKIPPED)
                .count();
    }

    public synchronized long programs() {
        return programs;
    }

    /** How many runs have been compared with the reference's, over all programs and routes. */
    public synchronized long compared() {
        return routes - routesSkipped;
    }

    public synchronized long differing() {
        return differing;
    }

    /** The programs that were compared, and showed no disagreement. */
    public synchronized long agreeing() {
        return agreeing;
    }

    public synchronized long halted() {
        return count(Ending.HALT.text()) + count(Ending.END_OF_INPUT.text());
    }

    public synchronized String summary() {
        String made = endings.containsKey("linked") ? "linked" : "assembled";
        String shares = endings.containsKey(made) || endings.containsKey("rejected")
                ? share(count(made), programs) + " " + made + ", " + share(count("rejected"), programs)
                        + " had an error"
                : share(halted(), programs) + " halted, " + share(count(Ending.FAULT.text()), programs) + " faulted, "
                        + share(count(Ending.STEP_LIMIT.text()), programs) + " hit the limit";
        boolean neverHalts =
                programs >= FEW && count(Ending.FAULT.text()) + count(Ending.STEP_LIMIT.text()) > 0 && halted() == 0;
        return remark
                + (neverHalts
                        ? "note: no program halted, so this shows little; a description says how to end one with `ending`\n"
                        : "")
                + Wording.count(programs, "program") + ": " + shares + ", " + share(skipped, programs)
                + " skipped\n"
                + Wording.count(compared(), "run") + " compared, " + share(routesSkipped, routes)
                + " skipped; "
                + Wording.count(differing, "program") + " with a disagreement\n";
    }

    private long count(String ending) {
        return endings.getOrDefault(ending, 0L);
    }

    private static String share(long part, long whole) {
        return String.format(Locale.ROOT, "%.1f%%", whole == 0 ? 0 : 100.0 * part / whole);
    }
}
