package workbench.jit.truffle;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import workbench.backend.code.ValueLocations;
import workbench.backend.code.Variables;
import workbench.ir.Local;
import workbench.ir.Type;
import workbench.ir.Value;

/** A slot of the frame, or a number. */
record Operand(Type type, boolean isSlot, long number) {
    static Operand[] of(List<Value> values, Variables variables, LoadedModule module) {
        return values.stream()
                .map(value -> value instanceof Local local
                        ? slotOf(local, variables)
                        : new Operand(value.type(), false, module.heap.valueOf(value)))
                .toArray(Operand[]::new);
    }

    /** Where a value is kept. One that is never used has no slot, and writing it does nothing. */
    static Operand slotOf(Local value, Variables variables) {
        int slot = variables.of(value);
        return new Operand(value.type(), slot != ValueLocations.NONE, slot);
    }

    @ExplodeLoop
    static long[] readAll(Operand[] operands, VirtualFrame frame) {
        long[] values = new long[operands.length];
        for (int i = 0; i < operands.length; i++) {
            values[i] = operands[i].read(frame);
        }
        return values;
    }

    int readInt(VirtualFrame frame) {
        return isSlot ? frame.getInt((int) number) : (int) number;
    }

    /** Reads a value of either type. */
    long read(VirtualFrame frame) {
        if (type == Type.I32) {
            return readInt(frame);
        }
        return isSlot ? frame.getLong((int) number) : number;
    }

    void write(VirtualFrame frame, long value) {
        if (isSlot && type == Type.I32) {
            frame.setInt((int) number, (int) value);
        } else if (isSlot) {
            frame.setLong((int) number, value);
        }
    }

    /** The value as calls pass it: an {@link Integer} or a {@link Long}. */
    Object readBoxed(VirtualFrame frame) {
        if (type == Type.I32) {
            return readInt(frame);
        }
        return read(frame);
    }

    void writeBoxed(VirtualFrame frame, Object value) {
        write(frame, type == Type.I32 ? ((Integer) value).longValue() : (Long) value);
    }
}
