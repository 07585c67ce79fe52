package workbench.tools;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import workbench.frontend.text.Source;
import workbench.jit.Run;
import workbench.runtime.Cause;
import workbench.runtime.Outcome;
import workbench.runtime.machine.Machine;

/** The object that {@code run --json} prints. */
public final class RunJson {
    private RunJson() {}

    public static void write(
            Outcome outcome,
            String output,
            Run run,
            List<Place> shown,
            List<Cause> causes,
            Source source,
            JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("stop", outcome.ending().text());
        json.writeStringField("message", outcome.message());
        if (outcome.exit().isPresent()) {
            json.writeNumberField("exit", outcome.exit().getAsInt());
        }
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
                            .<Place>map(register -> new Place.InRegister(register.name(), machine, register))
                            .toList(),
                    json);
            places("shown", shown, json);
        }
        if (!causes.isEmpty()) {
            causes(causes, source, json);
        }
        json.writeEndObject();
    }

    public static void places(String field, List<Place> places, JsonGenerator json) throws IOException {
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
    private static void value(String text, long number, JsonGenerator json) throws IOException {
        if (text.equals(Long.toString(number))) {
            json.writeNumber(number);
        } else {
            json.writeString(text);
        }
    }

    public static void causes(List<Cause> causes, Source source, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("causes");
        for (Cause cause : causes) {
            json.writeStartObject();
            json.writeStringField("file", source.fileAt(cause.line()));
            json.writeNumberField("line", source.lineInFile(cause.line()));
            json.writeStringField("message", cause.text());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
