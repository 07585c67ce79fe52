package workbench.ide.debug;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import workbench.frontend.machine.LoadedCode;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.WordField;
import workbench.tools.Place;

/** A machine's program as its course's assembler would list it. */
public record Listing(LoadedCode code) {
    /**
     * One address.
     *
     * @param at the address as its machine writes it
     * @param word none on a machine that keeps its instructions as they are written
     * @param instruction the one that starts here, or the empty string
     */
    public record Row(
            int address, String at, int line, Optional<Place> word, String instruction, List<WordField> fields) {}

    public Stream<Row> rows() {
        Machine machine = code.machine();
        Image image = code.program().image();
        Memory memory = machine.codeMemory();
        Stream.Builder<Row> rows = Stream.builder();
        int instruction = 0;
        int wordsLeft = 0;
        for (int address : image.symbols().addresses().toArray()) {
            boolean starts = wordsLeft <= 0 && code.isInstruction(address);
            if (starts) {
                instruction = address;
                wordsLeft = machine.instructionWords(address);
            }
            boolean hasWord =
                    memory.holds(address) && image.loads(machine.memories().indexOf(memory), address);
            rows.add(new Row(
                    address,
                    machine.formatAddress(address),
                    code.line(address),
                    hasWord ? Optional.of(new Place.InMemory("", machine, memory, address)) : Optional.empty(),
                    starts ? machine.instruction(address) : "",
                    wordsLeft-- > 0
                            ? machine.fields(instruction, (address - instruction) / memory.stride())
                            : List.of()));
        }
        return rows.build();
    }
}
