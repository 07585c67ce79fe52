package workbench.tools.cause;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import workbench.frontend.machine.LoadedCode;
import workbench.frontend.machine.MachineProgram;
import workbench.frontend.text.Wording;
import workbench.runtime.Cause;
import workbench.runtime.Reason;
import workbench.runtime.Stop;
import workbench.runtime.machine.AccessObserver;
import workbench.runtime.machine.Image;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.tools.Place;
import workbench.tools.Places;

/** {@code run --check} on a machine: its reference interpreter, with each access to memory looked at. */
public final class CheckedRun implements AccessObserver {
    private static final int MOST_NOTES = 20;

    /** The words of data from a label up to the next label, the next instruction or the program's end. */
    private record Array(String name, int start, int end) {
        boolean holds(int address) {
            return address >= start && address < end;
        }
    }

    private final LoadedCode code;
    private final Machine machine;
    private final Image image;
    private final LastWriters writers;
    private final Map<Integer, Array> arrays = new HashMap<>();
    private final Map<Integer, Optional<Array>> indexed = new HashMap<>();

    /** The first read of a word that nothing wrote, by the line that made it. */
    private final Map<Integer, Cause> notes = new LinkedHashMap<>();

    /** The places that the user has set count as written. */
    public CheckedRun(MachineProgram program, Machine machine, List<Place> set) {
        this.code = new LoadedCode(program);
        this.machine = machine;
        this.image = program.image();
        this.writers = new LastWriters(machine);
        for (Place place : set) {
            if (place instanceof Place.InMemory word) {
                for (int address : word.words()) {
                    writers.noteWord(word.memory(), address, machine.pc());
                }
            }
        }
        Set<Integer> starts = new HashSet<>(image.symbols().labels().values());
        image.symbols().labels().forEach((name, start) -> {
            int end = start;
            while (code.line(end) > 0 && !code.isInstruction(end) && (end == start || !starts.contains(end))) {
                end += machine.memory().stride();
            }
            // A program's stack, or its buffer, is often one word with all the rest of memory behind it.
            if (end - start > machine.memory().stride()) {
                arrays.put(start, new Array(name, start, end));
            }
        });
        machine.observe(this);
    }

    /** Stops looking, and returns the notes. */
    public List<Cause> finish() {
        machine.observe(null);
        return List.copyOf(notes.values());
    }

    @Override
    public void read(Memory memory, int address, int size) {
        checkBounds(address);
        int word = memory.wordAddress(address);
        int line = code.line(machine.pc());
        if (notes.size() < MOST_NOTES
                && !notes.containsKey(line)
                && memory.holds(word)
                && writers.ofWord(memory, word).isEmpty()
                && !image.loads(machine.memories().indexOf(memory), word)) {
            Places places = new Places(machine, image.symbols());
            notes.put(
                    line,
                    new Cause(
                            line,
                            Wording.quote(machine.instruction(machine.pc())) + " reads "
                                    + places.labelOf(memory, word)
                                            .map(Wording::quote)
                                            .orElse("address "
                                                    + places.word(memory, word).name())
                                    + ", which nothing has written"));
        }
    }

    @Override
    public void write(Memory memory, int address, int size) {
        checkBounds(address);
        writers.noteWord(memory, memory.wordAddress(address), machine.pc());
    }

    private void checkBounds(int address) {
        Array array =
                indexed.computeIfAbsent(machine.pc(), this::arrayIndexedBy).orElse(null);
        if (array != null && !array.holds(address)) {
            int stride = machine.memory().stride();
            throw new Stop(
                    Reason.BAD_ADDRESS,
                    "the index " + (address - array.start) + " is outside " + Wording.quote(array.name)
                            + ", whose indexes are 0.." + (array.end - array.start - stride));
        }
    }

    /** A number may be an array's address by chance, so the line must name the array too. */
    private Optional<Array> arrayIndexedBy(int instruction) {
        OptionalInt start =
                code.isInstruction(instruction) ? code.facts().indexedAddress(instruction) : OptionalInt.empty();
        return Optional.ofNullable(start.isEmpty() ? null : arrays.get(start.getAsInt()))
                .filter(array ->
                        code.program().source().lineText(code.line(instruction)).contains(array.name));
    }
}
