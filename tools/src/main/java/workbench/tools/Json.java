package workbench.tools;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import workbench.frontend.text.Diagnostic;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.jit.Run;
import workbench.runtime.Outcome;
import workbench.runtime.machine.Machine;

/** The JSON that the verbs print. */
public final class Json {
    /** Writes one value. */
    public interface Content {
        void write(JsonGenerator json) throws IOException;
    }

    private Json() {}

    /** The value on one line, with its newline. */
    public static String text(Content content) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            content.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** Writes one item of a list. */
    public interface Item<T> {
        void write(T item, JsonGenerator json) throws IOException;
    }

    public static <T> String list(List<T> items, Item<T> writer) {
        return text(json -> {
            json.writeStartArray();
            for (T item : items) {
                writer.write(item, json);
            }
            json.writeEndArray();
        });
    }

    public static void result(Outcome outcome, String output, Run run, List<Place> shown, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("stop", outcome.ending().text());
        json.writeStringField("message", outcome.message());
        json.writeStringField("output", output);
        json.writeNumberField("steps", run.counter().steps());
        Machine machine = run.machine();
        if (machine != null) {
            if (machine.countsTicks()) {
                json.writeNumberField("ticks", run.counter().ticks);
            }
            json.writeFieldName("pc");
            value(machine.format(machine.pc()), machine.pc(), json);
            places(
                    "registers",
                    machine.namedRegisters().stream()
                            .map(register -> new Place(register.name(), machine, register, 0))
                            .toList(),
                    json);
            places("shown", shown, json);
        }
        json.writeEndObject();
    }

    private static void places(String field, List<Place> places, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(field);
        Set<String> written = new HashSet<>();
        for (Place place : places) {
            if (written.add(place.name())) {
                json.writeFieldName(place.name());
                value(place.text(), place.value(), json);
            }
        }
        json.writeEndObject();
    }

    /** A number, unless the course writes something else, such as {@code ?}. */
    private static void value(String text, int number, JsonGenerator json) throws IOException {
        if (text.equals(Integer.toString(number))) {
            json.writeNumber(number);
        } else {
            json.writeString(text);
        }
    }

    public static void diagnostics(List<Diagnostics> files, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Diagnostics file : files) {
            Source source = file.source();
            for (Diagnostic diagnostic : file.shown()) {
                json.writeStartObject();
                json.writeStringField("file", source.name());
                json.writeNumberField("line", source.line(diagnostic.span().start()));
                json.writeNumberField("column", source.column(diagnostic.span().start()));
                json.writeNumberField("endLine", source.line(diagnostic.span().end()));
                json.writeNumberField(
                        "endColumn", source.column(diagnostic.span().end()));
                json.writeStringField("severity", diagnostic.severity());
                json.writeStringField("code", diagnostic.code());
                json.writeStringField("message", diagnostic.message());
                json.writeStringField("help", diagnostic.help());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }
}
