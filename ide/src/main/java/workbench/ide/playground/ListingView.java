package workbench.ide.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import workbench.ide.debug.Listing;
import workbench.ide.debug.Radix;
import workbench.runtime.machine.WordField;

/** The words of a machine's program, each with its address, its fields and its line. */
record ListingView(Listing listing, Radix radix) {
    private static final int MOST_ROWS = 2000;

    void write(JsonGenerator json) throws IOException {
        List<Listing.Row> rows = listing.rows()
                .filter(row -> row.line() > 0)
                .limit(MOST_ROWS + 1L)
                .toList();
        json.writeObjectFieldStart("listing");
        json.writeBooleanField("isCut", rows.size() > MOST_ROWS);
        json.writeArrayFieldStart("rows");
        for (Listing.Row row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
            json.writeStartObject();
            json.writeNumberField("address", row.address());
            json.writeStringField("at", row.at());
            json.writeNumberField("line", row.line());
            json.writeStringField("word", row.word().map(radix::format).orElse(""));
            json.writeStringField("instruction", row.instruction());
            json.writeArrayFieldStart("fields");
            for (WordField field : row.fields()) {
                json.writeStartObject();
                json.writeStringField("name", field.name());
                json.writeStringField("digits", field.digits());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
