package workbench.tools.diff;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import workbench.frontend.text.Source;
import workbench.frontend.text.Wording;

/** One program's results. The first row is the reference's. */
public record Comparison(String file, List<Row> rows) {
    private static final int MOST_EQUAL_LINES = 8;

    public Optional<Row> disagreement() {
        return rows.stream().filter(Row::differs).findFirst();
    }

    /** A route that agrees, and yet has something to be told. */
    public Optional<Row> remark() {
        return rows.stream()
                .filter(row ->
                        row.status() == Row.Status.AGREES && !row.detail().isEmpty())
                .findFirst();
    }

    /** Whether nothing at all could be compared with the reference. */
    public boolean isSkipped() {
        return rows.stream().skip(1).allMatch(row -> row.status() == Row.Status.SKIPPED);
    }

    public String table() {
        StringBuilder text = new StringBuilder(Wording.harmless(file))
                .append('\n')
                .append(line("route", "verdict", "result", "steps", "time"));
        for (Row row : rows) {
            text.append(
                    row.status() == Row.Status.SKIPPED
                            ? String.format(
                                    Locale.ROOT,
                                    "  %-18s %-10s %s\n",
                                    row.route(),
                                    "skipped",
                                    Wording.harmless(row.detail()))
                            : line(
                                    row.route(),
                                    row.differs() ? "DIFFERS" : row.status().text(),
                                    row.result(),
                                    row.steps().isPresent()
                                            ? Long.toString(row.steps().getAsLong())
                                            : "",
                                    row.nanos() / 1_000_000 + " ms"));
        }
        rows.stream().filter(Row::differs).forEach(row -> text.append('\n').append(explanation(row)));
        remark().ifPresent(row -> text.append("\nnote: ").append(explanation(row)));
        return text.toString();
    }

    public static String explanation(Row row) {
        String text = row.route() + ": " + row.detail()
                + (row.pass().isEmpty() ? "" : "\nit first appears after the pass " + row.pass());
        return text.lines().map(Wording::harmless).collect(Collectors.joining("\n  ", "", "\n"));
    }

    /** A program's text, with the name of each file above it if it has several. Lines that only make it long are folded. */
    public static String listing(Source program) {
        return program.parts().stream()
                .map(part -> (program.isJoined() ? part.file().name() + ":\n" : "")
                        + folded(part.file().text().lines().toList()))
                .collect(Collectors.joining());
    }

    private static String folded(List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (int start = 0, end = 0; start < lines.size(); start = end) {
            while (end < lines.size() && lines.get(end).equals(lines.get(start))) {
                end++;
            }
            String line = lines.get(start) + "\n";
            text.append(
                    end - start > MOST_EQUAL_LINES
                            ? line + "(that line " + (end - start) + " times in all)\n"
                            : line.repeat(end - start));
        }
        return text.toString();
    }

    private static String line(String route, String verdict, String result, String steps, String time) {
        return String.format(Locale.ROOT, "  %-18s %-10s %-16s %12s %9s\n", route, verdict, result, steps, time);
    }

    public void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", file);
        json.writeBooleanField("agrees", disagreement().isEmpty());
        json.writeArrayFieldStart("results");
        for (Row row : rows) {
            json.writeStartObject();
            json.writeStringField("route", row.route());
            json.writeStringField("verdict", row.status().text());
            json.writeStringField("result", row.result());
            if (row.steps().isPresent()) {
                json.writeNumberField("steps", row.steps().getAsLong());
            }
            json.writeNumberField("milliseconds", row.nanos() / 1_000_000);
            json.writeStringField("detail", row.detail());
            json.writeStringField("pass", row.pass());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
