package workbench.runtime.acc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes an image with only what the course's own simulator loads. One word to a line, so that lines name words. */
public final class AccJson {
    private AccJson() {}

    public static String write(List<AccWord> words) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json =
                new JsonFactory().setRootValueSeparator(",\n ").createGenerator(text)) {
            json.writeRaw("[");
            for (AccWord word : words) {
                write(word, json);
            }
            json.writeRaw("]\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(AccWord word, JsonGenerator json) throws IOException {
        json.writeStartObject();
        if (word instanceof AccWord.Code code) {
            json.writeStringField("tag", "INSTRUCTION");
            json.writeObjectFieldStart("instr");
            json.writeStringField("op", code.op().text());
            if (code.mode() != AccMode.NONE) {
                json.writeObjectFieldStart("arg");
                json.writeStringField("tag", code.mode().tag());
                json.writeNumberField("val", code.operand());
                json.writeEndObject();
            }
            json.writeEndObject();
        } else {
            json.writeStringField("tag", "BINARY");
            json.writeNumberField("val", Integer.toUnsignedLong(((AccWord.Data) word).value()));
        }
        json.writeEndObject();
    }
}
