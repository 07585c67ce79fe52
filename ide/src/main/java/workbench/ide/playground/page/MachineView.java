package workbench.ide.playground.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import workbench.ide.debug.Debugger;
import workbench.ide.debug.Radix;
import workbench.ide.debug.Snapshot;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Register;
import workbench.tools.Place;

/** A paused machine's registers, flags, memory and stack. What the last step wrote, or differs from before, is marked. */
public record MachineView(Debugger debugger, Snapshot before) {
    private static final int STACK_SHOWN = 24;

    /** A memory this small is drawn whole, as a row of cells. */
    private static final int LONGEST_ROW = 256;

    public void write(IntStream window, Radix radix, JsonGenerator json) throws IOException {
        Machine machine = debugger.timeline().machine();
        json.writeArrayFieldStart("registers");
        for (Register register : debugger.places().registers()) {
            Place.InRegister place = new Place.InRegister(register.name(), machine, register);
            boolean isChanged = debugger.timeline().lastWrites().contains(place)
                    || (!place.isPc() && before.valueOf(place) != place.value());
            place(place.name(), "", radix.format(place), isChanged, json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("flags");
        for (Map.Entry<String, Boolean> flag : machine.flags().entrySet()) {
            place(flag.getKey(), "", flag.getValue() ? "1" : "0", false, json);
        }
        json.writeEndArray();
        int size =
                machine.memory().ranges().stream().mapToInt(AddressRange::count).sum();
        json.writeBooleanField("isRow", size > 0 && size <= LONGEST_ROW);
        words(
                "memory",
                size <= LONGEST_ROW ? machine.memory().ranges().stream().flatMapToInt(AddressRange::addresses) : window,
                radix,
                json);
        words("stack", debugger.program().image().stack(machine).limit(STACK_SHOWN), radix, json);
    }

    private void words(String field, IntStream addresses, Radix radix, JsonGenerator json) throws IOException {
        Machine machine = debugger.timeline().machine();
        json.writeArrayFieldStart(field);
        for (int address : addresses.toArray()) {
            Place word = debugger.places().word(machine.memory(), address);
            boolean isChanged = debugger.timeline().lastWrites().contains(word) || before.valueOf(word) != word.value();
            place(
                    word.name(),
                    debugger.places().labelOf(machine.memory(), address).orElse(""),
                    radix.format(word),
                    isChanged,
                    json);
        }
        json.writeEndArray();
    }

    public static void place(String name, String label, String value, boolean isChanged, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("label", label);
        json.writeStringField("value", value);
        json.writeBooleanField("changed", isChanged);
        json.writeEndObject();
    }
}
