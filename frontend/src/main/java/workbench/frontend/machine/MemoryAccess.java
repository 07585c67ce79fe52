package workbench.frontend.machine;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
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
 * <p>An access can fault or hand back, so it must come before its instruction changes any state.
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
        if (!code.state().isWhole()) {
            codeWords.put(code.codeSegment().name(), code.trustedWords());
            return;
        }
        for (Segment segment : memory.segments()) {
            AddressSet words = new AddressSet(segment.range());
            for (int instruction : region.addresses().toArray()) {
                for (int at = instruction; at != code.next(instruction); at += memory.stride()) {
                    words.add(at);
                }
            }
            if (!words.isEmpty()) {
                codeWords.put(segment.name(), new TrustedWords(segment.name() + ".is_code", words.indexes()));
            }
        }
    }

    /** The value, without a sign, of {@code size} addresses in a row. */
    public Value load(Value address, int size) {
        Builder.Variable result = ir.variable();
        inEachSegment(address, size, (segment, offset) -> {
            Region region = code.state().region(segment);
            Value index = index(offset, size);
            ir.set(result, size == memory.stride() ? ir.load(region, index) : ir.load(region, part(size), index));
        });
        return ir.get(result);
    }

    public void store(Value address, int size, Value value) {
        inEachSegment(address, size, (segment, offset) -> {
            TrustedWords trusted = codeWords.get(segment.name());
            if (trusted != null) {
                trusted.guardStore(index(offset, memory.stride()), code);
            }
            Region region = code.state().region(segment);
            if (size == memory.stride()) {
                ir.store(region, index(offset, size), ir.apply(Op.AND, value, memory.truncate(-1)));
            } else {
                ir.store(region, part(size), index(offset, size), value);
            }
        });
    }

    /** Writes an access once for each segment. It is given the address as an offset from the segment's origin. */
    private void inEachSegment(Value address, int size, BiConsumer<Segment, Value> access) {
        if (size > 1) {
            code.faultIf(Condition.NE, ir.apply(Op.AND, address, size - 1), Constant.ZERO, Reason.BAD_ADDRESS);
        }
        Block done = new Block();
        for (Segment segment : memory.segments()) {
            AddressRange range = segment.range();
            Value offset = ir.add(address, -range.origin());
            code.when(Condition.ULT, offset, Constant.of(range.count() * range.stride()), () -> {
                access.accept(segment, offset);
                ir.jump(done);
            });
        }
        for (int device : memory instanceof SparseMemory sparse ? sparse.deviceAddresses() : Set.<Integer>of()) {
            code.when(Condition.EQ, address, Constant.of(device), () -> code.handBack(Reason.LEAVES_CODE));
        }
        Block nowhere = new Block();
        ir.jump(nowhere);
        code.aside(nowhere, () -> code.fault(Reason.BAD_ADDRESS));
        ir.at(done);
    }

    private Value index(Value offset, int size) {
        return ir.apply(Op.SHR, offset, Integer.numberOfTrailingZeros(size));
    }

    private static Subword part(int size) {
        return size == 1 ? Subword.BYTE : Subword.HALF;
    }
}
