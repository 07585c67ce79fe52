package workbench.ide.debug;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Register;
import workbench.tools.Place;

/** Is made before a move, and tells afterwards what the move has changed. */
final class Changes {
    private static final int MOST_SHOWN = 12;

    private final Debugger debugger;
    private final SourceVariables variables;
    private final Snapshot before;

    /** The variables of the call that the move starts in, and of its caller, which it may end in. */
    private final Map<SourceVariables.Value, String> variablesBefore = new LinkedHashMap<>();

    private final Set<Long> callsBefore = new HashSet<>();

    Changes(Debugger debugger) {
        this.debugger = debugger;
        this.variables = debugger.variables();
        this.before = new Snapshot(debugger.timeline());
        debugger.timeline().frame().andCallers().limit(2).forEach(frame -> {
            callsBefore.add(frame.call());
            variables.inSight(frame).forEach(value -> variablesBefore.put(value, variables.text(value, Radix.DECIMAL)));
        });
    }

    int outputSize() {
        return before.outputSize();
    }

    /** One line, or none: the machine's registers and words, or else the source's names. */
    String text(boolean ofMachine) {
        List<String> changes = ofMachine ? inMachine() : inSource();
        return changes.isEmpty()
                ? ""
                : changes.stream()
                        .limit(MOST_SHOWN)
                        .collect(Collectors.joining(", ", "  ", changes.size() > MOST_SHOWN ? ", and more\n" : "\n"));
    }

    private List<String> inMachine() {
        Machine machine = debugger.timeline().machine();
        List<String> changes = new ArrayList<>();
        for (Register register : machine.namedRegisters()) {
            Place.InRegister place = new Place.InRegister(register.name(), machine, register);
            if (!place.isPc() && before.valueOf(place) != place.value()) {
                changes.add(change(place.name(), place));
            }
        }
        List<Place.InMemory> items = debugger.places().wideItems();
        Set<Place.InMemory> changed = new LinkedHashSet<>();
        for (Memory memory : machine.memories()) {
            for (int address : before.changedAddresses(memory, (MOST_SHOWN + 1) * Long.BYTES)) {
                changed.add(items.stream()
                        .filter(item -> item.liesIn(memory, address))
                        .findFirst()
                        .orElseGet(() -> word(memory, address)));
            }
        }
        changed.forEach(place -> changes.add(change(place.name(), place)));
        return changes;
    }

    private Place.InMemory word(Memory memory, int address) {
        Place.InMemory word = debugger.places().word(memory, address);
        return memory.equals(word.machine().memory())
                ? new Place.InMemory(
                        debugger.places().labelOf(memory, address).orElse("[" + word.name() + "]"),
                        word.machine(),
                        memory,
                        address)
                : word;
    }

    private List<String> inSource() {
        List<String> changes = new ArrayList<>();
        for (SourceVariables.Value value : variables.inSight(debugger.timeline().frame())) {
            Optional<SourceVariables.Value> old = variablesBefore.keySet().stream()
                    .filter(value::isSameVariable)
                    .findFirst();
            String text = variables.text(value, Radix.DECIMAL);
            if (old.isEmpty() && callsBefore.contains(value.call())) {
                changes.add(value.name() + ": " + text);
            } else if (old.isPresent() && !text.equals(variablesBefore.get(old.get()))) {
                changes.add(value.name() + ": " + variablesBefore.get(old.get()) + " -> " + text);
            }
        }
        for (int address : before.changedAddresses(debugger.timeline().machine().memory(), Integer.MAX_VALUE)) {
            if (changes.size() <= MOST_SHOWN) {
                variables
                        .elementAt(address)
                        .ifPresent(element -> changes.add(
                                change(element.name(), element.cell().orElseThrow())));
            }
        }
        return changes;
    }

    private String change(String name, Place place) {
        return name + ": " + place.format(before.valueOf(place)) + " -> " + place.text();
    }
}
