package workbench.tools.cause;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;

/** For each register and word of a machine, the address of the instruction that wrote it last. */
final class LastWriters {
    /** An entry is an address plus this, so that 0 is left for a place that nothing wrote. */
    private static final int BIAS = 1;

    private final int[] ofRegisters;
    private final Map<String, int[]> ofSegments = new HashMap<>();

    LastWriters(Machine machine) {
        ofRegisters = new int[machine.registers().length];
    }

    void noteRegister(int index, int writer) {
        ofRegisters[index] = writer + BIAS;
    }

    void noteWord(Memory memory, int address, int writer) {
        Segment segment = memory.segmentAt(address);
        if (segment != null) {
            ofSegments
                            .computeIfAbsent(segment.name(), name -> new int[segment.words().length])[
                            segment.range().indexOf(address)] =
                    writer + BIAS;
        }
    }

    OptionalInt ofRegister(int index) {
        return writer(ofRegisters[index]);
    }

    OptionalInt ofWord(Memory memory, int address) {
        Segment segment = memory.segmentAt(address);
        int[] writers = segment == null ? null : ofSegments.get(segment.name());
        return segment == null || writers == null
                ? OptionalInt.empty()
                : writer(writers[segment.range().indexOf(address)]);
    }

    private static OptionalInt writer(int entry) {
        return entry == 0 ? OptionalInt.empty() : OptionalInt.of(entry - BIAS);
    }
}
