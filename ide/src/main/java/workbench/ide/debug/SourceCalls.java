package workbench.ide.debug;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalInt;
import workbench.frontend.DebugInfo;
import workbench.runtime.machine.Machine;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Symbols;

/** The calls of a build for debugging, which it announces by its stores. */
final class SourceCalls implements Calls {
    /** The address of a cell that the program never uses. */
    static final int NOWHERE = -1;

    final DebugInfo info;
    private final Memory memory;
    private final Map<String, Integer> labels;
    private final int pointCell;
    private final int resultCell;

    SourceCalls(DebugInfo info, Symbols symbols, Machine machine) {
        this.info = info;
        this.memory = machine.memory();
        this.labels = symbols.labels();
        this.pointCell = address(info.pointCell());
        this.resultCell = address(info.resultCell());
    }

    int address(String label) {
        return labels.getOrDefault(label, NOWHERE);
    }

    int valueAt(String label) {
        return address(label) == NOWHERE ? 0 : memory.peek(address(label));
    }

    DebugInfo.Point point(Frame frame) {
        return info.points().get(frame.place());
    }

    @Override
    public Frame outermost() {
        return new Frame(null, 0, 0, 0, 0, true, Frame.NOTHING);
    }

    /** A stray store of the program's may hit either cell, and is then no announcement. */
    @Override
    public Frame after(Frame frame, int pc, WriteLog writes, long step) {
        OptionalInt written = writes.addressInMainMemory();
        if (written.isPresent() && written.getAsInt() == resultCell && frame.caller() != null) {
            return frame.caller().at(frame.caller().place(), true);
        }
        int number = written.isPresent() && written.getAsInt() == pointCell ? memory.peek(pointCell) : -1;
        DebugInfo.Point point =
                number >= 0 && number < info.points().size() ? info.points().get(number) : null;
        if (point != null && point.kind() == DebugInfo.Kind.ENTRY) {
            int[] hidden = info.functions().get(point.function()).variables().stream()
                    .mapToInt(variable -> valueAt(variable.cell()))
                    .toArray();
            return new Frame(frame, frame.depth() + 1, step, point.function(), number, true, hidden);
        }
        if (point != null && point.function() == frame.routine()) {
            return frame.at(number, true);
        }
        return frame.isFresh() ? frame.at(frame.place(), false) : frame;
    }

    @Override
    public String name(Frame frame) {
        return frame.caller() == null
                ? "the program"
                : info.functions().get(frame.routine()).name();
    }

    @Override
    public int lineOfCall(Frame frame) {
        return point(requireNonNull(frame.caller())).line();
    }
}
