package workbench.ide.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import workbench.frontend.machine.LoadedCode;
import workbench.ide.debug.Radix;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.WordField;
import workbench.tools.Place;

/** A machine's program as its course's assembler would list it: each word, with its address, its fields and its line. */
record Listing(LoadedCode code, Radix radix) {
    private static final int MOST_ROWS = 2000;

    void write(JsonGenerator json) throws IOException {
        Machine machine = code.machine();
        Image image = code.program().image();
        int[] addresses = image.symbols()
                .addresses()
                .filter(address -> code.line(address) > 0)
                .limit(MOST_ROWS + 1L)
                .toArray();
        json.writeObjectFieldStart("listing");
        json.writeBooleanField("isCut", addresses.length > MOST_ROWS);
        json.writeArrayFieldStart("rows");
        int instruction = 0;
        int wordsLeft = 0;
        for (int address : Arrays.copyOf(addresses, Math.min(addresses.length, MOST_ROWS))) {
            if (wordsLeft <= 0 && code.isInstruction(address)) {
                instruction = address;
                wordsLeft = machine.instructionWords(address);
            }
            json.writeStartObject();
            json.writeNumberField("address", address);
            json.writeStringField("at", machine.formatAddress(address));
            json.writeNumberField("line", code.line(address));
            json.writeStringField("word", word(address));
            json.writeStringField(
                    "instruction", wordsLeft > 0 && address == instruction ? machine.instruction(address) : "");
            json.writeArrayFieldStart("fields");
            for (WordField field : wordsLeft-- > 0
                    ? machine.fields(
                            instruction,
                            (address - instruction) / machine.codeMemory().stride())
                    : List.<WordField>of()) {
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

    /** Some machines keep their instructions as they are written, and have no word for them. */
    private String word(int address) {
        Machine machine = code.machine();
        Memory memory = machine.codeMemory();
        if (!memory.holds(address)
                || !code.program().image().loads(machine.memories().indexOf(memory), address)) {
            return "";
        }
        return radix.format(new Place.InMemory("", machine, memory, address));
    }
}
