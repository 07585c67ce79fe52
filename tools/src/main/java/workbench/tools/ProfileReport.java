package workbench.tools;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import workbench.frontend.Program;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;

/** A source with a count on each line, then its hottest lines and those that were never reached. */
public final class ProfileReport {
    private static final int HOTTEST = 5;

    private ProfileReport() {}

    public static String text(Program program, Map<Integer, Long> counts) {
        Source source = program.source();
        BitSet statements = program.statementLines();
        StringBuilder text = new StringBuilder(row("count", "line", "source"));
        for (int line = 1; line <= source.lineCount(); line++) {
            long count = counts.getOrDefault(line, 0L);
            text.append(row(count > 0 || statements.get(line) ? count : "", source.place(line), source.lineText(line)));
        }
        text.append("\nhottest lines:\n");
        counts.entrySet().stream()
                .filter(line -> line.getValue() > 0)
                .sorted(Map.Entry.<Integer, Long>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(HOTTEST)
                .forEach(line ->
                        text.append(row(line.getValue(), source.place(line.getKey()), source.lineText(line.getKey()))));
        counts.forEach((line, count) -> statements.set(line, count == 0 && statements.get(line)));
        return text + "\nnever reached: " + ranges(statements, source) + "\n";
    }

    private static String row(Object count, Object line, String text) {
        return String.format(Locale.ROOT, "%12s %5s | %s", count, line, Wording.harmless(text))
                        .stripTrailing()
                + "\n";
    }

    private static String ranges(BitSet lines, Source source) {
        StringJoiner ranges = new StringJoiner(", ").setEmptyValue("none");
        for (int first = lines.nextSetBit(0); first >= 0; first = lines.nextSetBit(lines.nextClearBit(first))) {
            int last = lines.nextClearBit(first) - 1;
            ranges.add(last == first ? source.place(first) : source.place(first) + "-" + source.place(last));
        }
        return ranges.toString();
    }
}
