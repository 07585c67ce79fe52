package workbench.ide.debug;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;
import workbench.tools.Place;

/** A copy of a run's state before a move, from which to tell afterwards what the move has changed. */
public final class Snapshot {
    private final int[] registers;
    private final Map<String, int[]> segments = new HashMap<>();
    private final int outputSize;

    public Snapshot(Timeline timeline) {
        Machine machine = timeline.machine();
        registers = machine.registers().clone();
        for (Memory memory : machine.memories()) {
            memory.segments()
                    .forEach(segment ->
                            segments.put(segment.name(), segment.words().clone()));
        }
        outputSize = timeline.outputSize();
    }

    /** The value that a place had. */
    public long valueOf(Place place) {
        if (place instanceof Place.InMemory word) {
            int[] contents = Arrays.stream(word.words())
                    .map(address -> {
                        Segment segment = requireNonNull(word.memory().segmentAt(address));
                        return oldWords(segment)[segment.range().indexOf(address)];
                    })
                    .toArray();
            return word.datum().read(word.memory(), word.address(), contents);
        }
        return ((Place.InRegister) place).register().read(registers);
    }

    /** The first addresses of a memory whose words have changed. */
    List<Integer> changedAddresses(Memory memory, int most) {
        List<Integer> changed = new ArrayList<>();
        for (Segment segment : memory.segments()) {
            int[] old = oldWords(segment);
            for (int index = 0; index < old.length && changed.size() < most; index++) {
                if (old[index] != segment.words()[index]) {
                    changed.add(segment.range().address(index));
                }
            }
        }
        return changed;
    }

    int outputSize() {
        return outputSize;
    }

    private int[] oldWords(Segment segment) {
        return requireNonNull(segments.get(segment.name()));
    }
}
