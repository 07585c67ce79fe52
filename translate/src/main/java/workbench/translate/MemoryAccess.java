package workbench.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Instruction;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Subword;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;
import workbench.runtime.machine.SparseMemory;

/**
 * Lowers loads and stores for any {@link Memory}: finds the segment, checks the alignment, and picks out a byte or a
 * half-word. An access to a device is handed back to the interpreter, so a translator that wants a device to be fast
 * tests for its address first.
 *
 * <p>An access can fault or hand back, so it must come before its instruction changes any state, unless the translator
 * writes the way out itself.
 */
public final class MemoryAccess {
    private final Memory memory;
    private final Translation code;
    private final Builder ir;

    /** For each segment that holds lowered instructions, their words. */
    private final Map<String, TrustedWords> codeWords = new HashMap<>();

    /** A memory with several addresses for a word must have bytes at them, and words of 32 bits. */
    public MemoryAccess(Memory memory, Translation code) {
        if (memory.stride() > 1 && (memory.stride() != Integer.BYTES || memory.wordBits() != Integer.SIZE)) {
            throw new IllegalArgumentException("a byte-addressed memory has words of 32 bits");
        }
        this.memory = memory;
        this.code = code;
        this.ir = code.state().ir();
        // An interpreter that takes over from a whole program needs every segment, used or not.
        for (Segment segment : memory.segments()) {
            code.state().region(segment);
        }
    }

    /** Says that the instructions being lowered are in this memory, so that a store into one of them hands back. */
    public void guardCode(CompilationRegion region) {
        codeWords.putAll(code.trustedWords(memory, region));
    }

    /** The value of {@code size} addresses in a row. A part of a word has no sign. */
    public Value load(Value address, int size) {
        return load(address, size, this::leave);
    }

    /** The same, with a way out of the translator's own. */
    public Value load(Value address, int size, Consumer<Reason> leave) {
        Builder.Variable result = ir.variable();
        inEachSegment(address, size, false, leave, (segment, offset) -> {
            Region region = code.state().region(segment);
            Value index = index(offset, size);
            ir.set(result, size == memory.stride() ? ir.load(region, index) : ir.load(region, part(size), index));
        });
        return ir.get(result);
    }

    /** For a memory of signed words, the value must fit already. */
    public void store(Value address, int size, Value value) {
        store(address, size, value, this::leave);
    }

    /** The same, with a way out of the translator's own. If that goes on after a store into code is found, so does the store. */
    public void store(Value address, int size, Value value, Consumer<Reason> leave) {
        inEachSegment(address, size, true, leave, (segment, offset) -> {
            TrustedWords trusted = codeWords.get(segment.name());
            if (trusted != null) {
                trusted.guardStore(index(offset, memory.stride()), code, leave);
            }
            write(segment, offset, size, value);
        });
    }

    /** Takes back a store that has been made. */
    public void restore(Value address, int size, Value before) {
        inEachSegment(address, size, true, ir::stop, (segment, offset) -> write(segment, offset, size, before));
    }

    private void write(Segment segment, Value offset, int size, Value value) {
        Region region = code.state().region(segment);
        int mask = memory.truncate(-1);
        if (size == memory.stride()) {
            ir.store(region, index(offset, size), mask == -1 ? value : ir.apply(Op.AND, value, mask));
        } else {
            ir.store(region, part(size), index(offset, size), value);
        }
    }

    private void leave(Reason reason) {
        if (reason == Reason.BAD_ADDRESS) {
            code.fault(reason);
        } else {
            code.handBack(reason);
        }
    }

    /** Writes an access once for each segment that it can go to. It is given the address as an offset from the segment's origin. */
    private void inEachSegment(
            Value address, int size, boolean writes, Consumer<Reason> leave, BiConsumer<Segment, Value> access) {
        List<Segment> segments = new ArrayList<>(memory.segments());
        segments.removeIf(segment -> writes && !segment.isWritable());
        for (Segment segment : segments) {
            Value offset = certainOffset(address, size, segment.range());
            if (offset != null) {
                access.accept(segment, offset);
                return;
            }
        }
        Block done = new Block();
        for (Segment segment : address instanceof Constant ? List.<Segment>of() : segments) {
            whenWithin(address, size, segment.range(), offset -> {
                access.accept(segment, offset);
                ir.jump(done);
            });
        }
        for (int device : memory instanceof SparseMemory sparse ? sparse.deviceAddresses() : Set.<Integer>of()) {
            if (device % size == 0) {
                code.when(Condition.EQ, address, Constant.of(device), () -> leave.accept(Reason.LEAVES_CODE));
            }
        }
        Block nowhere = new Block();
        ir.jump(nowhere);
        code.aside(nowhere, () -> leave.accept(Reason.BAD_ADDRESS));
        ir.at(done);
    }

    /** The offset of an address that is a constant in a range, or that has been masked to lie in it. Otherwise null. */
    private static @Nullable Value certainOffset(Value address, int size, AddressRange range) {
        if (address instanceof Constant constant) {
            return (constant.value() & (size - 1)) == 0 && range.contains(constant.value() & -range.stride())
                    ? Constant.of(constant.value() - range.origin())
                    : null;
        }
        boolean isMasked = address instanceof Instruction masking
                && masking.op() == Op.AND
                && masking.operand(1) instanceof Constant mask
                && range.contains(mask.value() & -range.stride());
        return isMasked && size == 1 && range.origin() == 0 ? address : null;
    }

    private void whenWithin(Value address, int size, AddressRange range, Consumer<Value> access) {
        int length = range.count() * range.stride();
        if (Integer.bitCount(length) == 1 && (range.origin() & (length - 1)) == 0) {
            // One test covers the alignment too, and the mask shows HotSpot that the index is within the array.
            code.when(
                    Condition.EQ,
                    ir.apply(Op.AND, address, -length | (size - 1)),
                    Constant.of(range.origin()),
                    () -> access.accept(ir.apply(Op.AND, address, length - 1)));
            return;
        }
        Value offset = ir.add(address, -range.origin());
        Runnable within = () -> code.when(Condition.ULT, offset, Constant.of(length), () -> access.accept(offset));
        if (size == 1) {
            within.run();
        } else {
            code.when(Condition.EQ, ir.apply(Op.AND, address, size - 1), Constant.ZERO, within);
        }
    }

    private Value index(Value offset, int size) {
        int shift = Integer.numberOfTrailingZeros(size);
        return offset instanceof Constant constant
                ? Constant.of(constant.value() >>> shift)
                : shift == 0 ? offset : ir.apply(Op.SHR, offset, shift);
    }

    private static Subword part(int size) {
        return size == 1 ? Subword.BYTE : Subword.HALF;
    }
}
