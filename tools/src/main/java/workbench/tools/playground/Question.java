package workbench.tools.playground;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.backend.Targets;
import workbench.frontend.Languages;
import workbench.frontend.Program;
import workbench.frontend.ReadOptions;
import workbench.frontend.text.Source;
import workbench.frontend.text.SourceReader;
import workbench.frontend.text.UnreadableSource;
import workbench.ir.pass.Pipeline;
import workbench.tools.Choices;
import workbench.tools.Reading;
import workbench.tools.Refusal;

/** What the page has sent: a JSON object of plain values. */
record Question(Map<String, String> fields) {
    static Question parse(byte[] body) throws Refusal {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(body)) {
            boolean isPlain = json.nextToken() == JsonToken.START_OBJECT;
            while (isPlain && json.nextToken() == JsonToken.FIELD_NAME) {
                isPlain = json.nextToken().isScalarValue();
                fields.put(json.currentName(), json.getText());
            }
            if (!isPlain) {
                throw Refusal.misuse("a request is a JSON object of plain values");
            }
        } catch (IOException e) {
            throw Refusal.misuse("the request is not JSON");
        }
        return new Question(fields);
    }

    String text(String field) {
        return fields.getOrDefault(field, "");
    }

    List<String> words(String field) {
        return text(field).isBlank() ? List.of() : List.of(text(field).strip().split(" +", -1));
    }

    boolean isSet(String field) {
        return text(field).equals("true");
    }

    Targets target() throws Refusal {
        return Choices.choose("the target", text("target"), Targets.values());
    }

    Pipeline pipeline() {
        return new Pipeline(isSet("optimise"), null);
    }

    /** A field's text, read as a file's would be. */
    Source source(String field, String name) throws Refusal {
        try {
            return SourceReader.read(name, text(field));
        } catch (UnreadableSource e) {
            throw Refusal.failure(String.valueOf(e.getMessage()));
        }
    }

    /** The name has no extension, so the content tells text from machine code. */
    Reading read() throws Refusal {
        return Reading.of(
                source("text", "program"),
                Languages.named(text("lang")).orElseThrow(() -> Refusal.misuse("there is no such language")),
                ReadOptions.DEFAULT);
    }

    Program program() throws Refusal {
        Reading reading = read();
        return reading.program().orElseThrow(() -> Refusal.failure("mend the program first: " + reading.firstError()));
    }
}
