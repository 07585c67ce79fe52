package workbench.ide.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import workbench.ide.debug.Debugger;
import workbench.ide.debug.Frame;
import workbench.ide.debug.Radix;
import workbench.ide.debug.SourceVariables;
import workbench.ide.playground.page.MachineView;

/** The calls that are under way, each with its variables, and the globals. What differs from before is marked. */
record CallStackView(Debugger debugger, List<SourceVariables.Value> before, Radix radix) {
    private static final int FRAMES_SHOWN = 40;
    private static final int VARIABLES_SHOWN = 200;

    void write(JsonGenerator json) throws IOException {
        Frame innermost = debugger.timeline().frame();
        json.writeBooleanField("hasNames", debugger.variables().areKnown());
        json.writeNumberField("depth", innermost.depth());
        json.writeArrayFieldStart("calls");
        for (Frame frame : innermost.andCallers().limit(FRAMES_SHOWN).toList()) {
            json.writeStartObject();
            json.writeStringField("name", debugger.name(frame));
            json.writeNumberField("line", debugger.line(frame));
            variables("variables", debugger.variables().of(frame), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        variables("globals", debugger.variables().globals(), json);
    }

    private void variables(String field, List<SourceVariables.Value> values, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (SourceVariables.Value value : values.subList(0, Math.min(values.size(), VARIABLES_SHOWN))) {
            boolean isChanged =
                    before.stream().anyMatch(old -> old.isSameVariable(value) && old.number() != value.number());
            MachineView.place(value.name(), "", debugger.variables().text(value, radix), isChanged, json);
        }
        json.writeEndArray();
    }
}
