package workbench.tools.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.tools.debug.DebugView;
import workbench.tools.debug.Debugger;

/** A paused machine's registers, flags, memory and stack. What the last step wrote, or differs from before, is marked. */
record MachineView(Debugger debugger, DebugView.Before before) {
    private static final int STACK_SHOWN = 24;

    /** A memory this small is drawn whole, as a row of cells. */
    private static final int LONGEST_ROW = 256;

    void write(IntStream window, JsonGenerator json) throws IOException {
        Machine machine = debugger.timeline().machine();
        json.writeArrayFieldStart("registers");
        for (Register register : debugger.places().registers()) {
            int index = register.index();
            boolean isChanged = (debugger.timeline().lastWrites().registers() >> index & 1) != 0
                    || (index != machine.pcIndex() && before.registers()[index] != machine.registers()[index]);
            place(register.name(), "", machine.format(machine.registers()[index]), isChanged, json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("flags");
        for (Map.Entry<String, Boolean> flag : machine.flags().entrySet()) {
            place(flag.getKey(), "", flag.getValue() ? "1" : "0", false, json);
        }
        json.writeEndArray();
        int size = machine.memory().length;
        json.writeBooleanField("isRow", size > 0 && size <= LONGEST_ROW);
        words("memory", size <= LONGEST_ROW ? IntStream.range(0, size) : window, json);
        words("stack", debugger.program().image().stack(machine).limit(STACK_SHOWN), json);
    }

    private void words(String field, IntStream addresses, JsonGenerator json) throws IOException {
        Machine machine = debugger.timeline().machine();
        json.writeArrayFieldStart(field);
        for (int address : addresses.toArray()) {
            boolean isChanged = address == debugger.timeline().lastWrites().address()
                    || before.memory()[address] != machine.memory()[address];
            place(
                    Integer.toString(address),
                    debugger.program().image().symbols().label(address).orElse(""),
                    machine.formatWord(address),
                    isChanged,
                    json);
        }
        json.writeEndArray();
    }

    private static void place(String name, String label, String value, boolean isChanged, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("label", label);
        json.writeStringField("value", value);
        json.writeBooleanField("changed", isChanged);
        json.writeEndObject();
    }
}
