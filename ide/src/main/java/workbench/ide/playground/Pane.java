package workbench.ide.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import workbench.backend.Artifact;
import workbench.backend.image.CompiledImage;
import workbench.runtime.machine.Image;

/** Text for one of the page's panes, with the source line and the address of each of its lines. */
final class Pane {
    /** Marks the comments that are asked of a listing here, which say where the lines after them come from. */
    private static final String MARK = "\0";

    private static final Pattern POSITION = Pattern.compile("  !(\\d+)$");
    private static final int MOST_ROWS = 50_000;

    private record Row(String text, int line, int address) {}

    private final List<Row> rows = new ArrayList<>();

    static Pane ofIr(String text) {
        Pane pane = new Pane();
        text.lines().forEach(line -> {
            Matcher position = POSITION.matcher(line);
            pane.rows.add(
                    position.find()
                            ? new Row(line.substring(0, position.start()), Integer.parseInt(position.group(1)), -1)
                            : new Row(line, 0, -1));
        });
        return pane;
    }

    static Pane of(Artifact artifact) {
        Image image = artifact instanceof CompiledImage compiled ? compiled.image() : null;
        String listing = image == null
                ? artifact.listing(line -> MARK + line)
                : image.disassembly(address -> List.of(MARK + address)).orElseThrow();
        Pane pane = new Pane();
        int marked = -1;
        for (String line : listing.lines().toList()) {
            int mark = line.indexOf(MARK);
            if (mark >= 0) {
                marked = Integer.parseInt(line.substring(mark + 1));
            } else {
                marked = line.isBlank() || line.endsWith(Artifact.NO_SOURCE_LINE) ? -1 : marked;
                pane.rows.add(
                        image == null
                                ? new Row(line, Math.max(marked, 0), -1)
                                : new Row(line, image.symbols().line(marked), marked));
                // A word has one line, unless its label stands on another above it.
                marked = image == null || line.endsWith(":") ? marked : -1;
            }
        }
        return pane;
    }

    void write(String field, JsonGenerator json) throws IOException {
        List<Row> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
        json.writeObjectFieldStart(field);
        json.writeStringField(
                "text",
                shown.stream().map(Row::text).collect(Collectors.joining("\n"))
                        + (shown.size() < rows.size() ? "\n..." : ""));
        json.writeFieldName("lines");
        json.writeArray(shown.stream().mapToInt(Row::line).toArray(), 0, shown.size());
        json.writeFieldName("addresses");
        json.writeArray(shown.stream().mapToInt(Row::address).toArray(), 0, shown.size());
        json.writeEndObject();
    }
}
