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
import workbench.ir.Type;
import workbench.ir.Value;
import workbench.runtime.Reason;
import workbench.runtime.machine.AddressRange;
import workbench.runtime.machine.Memory;
import workbench.runtime.machine.Segment;
import workbench.runtime.machine.SparseMemory;

/**
 * Lowers loads and stores for any {@link Memory}: finds the segment, checks the alignment, picks out a byte or a
 * half-word, and joins the pieces of a value that lies in several words. An access to a device is handed back to the interpreter, so a translator that wants a device to be fast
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

    /** The value of {@code size} addresses in a row. A part of a word has no sign, and 8 bytes are an i64. */
    public Value load(Value address, int size) {
        return load(address, size, this::leave);
    }

    /** The same, with a way out of the translator's own. */
    public Value load(Value address, int size, Consumer<Reason> leave) {
        Type type = size > Integer.BYTES ? Type.I64 : Type.I32;
        Builder.Variable result = ir.variable(type);
        inEachSegment(
                address, size, false, leave, (segment, offset) -> ir.set(result, read(segment, offset, size, type)));
        return ir.get(result);
    }

    /** How many of an access's addresses are moved at once. */
    public static int pieceSize(Memory memory, int size) {
        return Math.min(memory.access().alignment(size), memory.stride());
    }

    private Value read(Segment segment, Value offset, int size, Type type) {
        int pieceSize = pieceSize(memory, size);
        if (pieceSize == size) {
            return readPiece(segment, offset, size);
        }
        Value value = Constant.of(type, 0);
        for (int at = 0; at < size; at += pieceSize) {
            Value piece = readPiece(segment, after(offset, at), pieceSize);
            if (hasSignedBytes()) {
                piece = ir.apply(Op.AND, piece, 0xFF);
            }
            value = ir.emit(
                    Op.OR,
                    value,
                    ir.apply(
                            Op.SHL,
                            ir.convert(piece, type, false),
                            memory.access().shift(at, pieceSize, size)));
        }
        return value;
    }

    private Value readPiece(Segment segment, Value offset, int size) {
        Region region = code.state().region(segment);
        return size == memory.stride()
                ? ir.load(region, index(offset, size))
                : ir.load(region, part(size), partIndex(offset, size));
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
                trusted.guardStore(wordsReached(offset, size), code, leave);
            }
            write(segment, offset, size, value);
        });
    }

    /** Takes back a store that has been made. */
    public void restore(Value address, int size, Value before) {
        inEachSegment(address, size, true, ir::stop, (segment, offset) -> write(segment, offset, size, before));
    }

    /** The indexes of the words that an access lies in, from the first to the last. One may be there twice. */
    private List<Value> wordsReached(Value offset, int size) {
        List<Value> indexes = new ArrayList<>();
        for (int at = 0; at < size; at += memory.stride()) {
            indexes.add(index(after(offset, at), memory.stride()));
        }
        if (pieceSize(memory, size) < Math.min(size, memory.stride())) {
            indexes.add(index(after(offset, size - 1), memory.stride()));
        }
        return indexes;
    }

    private void write(Segment segment, Value offset, int size, Value value) {
        int pieceSize = pieceSize(memory, size);
        if (pieceSize == size) {
            writePiece(segment, offset, size, value);
            return;
        }
        for (int at = 0; at < size; at += pieceSize) {
            Value piece =
                    ir.convert(ir.apply(Op.SHR, value, memory.access().shift(at, pieceSize, size)), Type.I32, false);
            if (hasSignedBytes()) {
                int spare = Integer.SIZE - Byte.SIZE;
                piece = ir.apply(Op.SAR, ir.apply(Op.SHL, piece, spare), spare);
            }
            writePiece(segment, after(offset, at), pieceSize, piece);
        }
    }

    private boolean hasSignedBytes() {
        return memory.wordBits() == Byte.SIZE && memory.truncate(-1) < 0;
    }

    private Value after(Value offset, int distance) {
        return offset instanceof Constant constant
                ? Constant.of(constant.value() + distance)
                : distance == 0 ? offset : ir.add(offset, distance);
    }

    private void writePiece(Segment segment, Value offset, int size, Value value) {
        Region region = code.state().region(segment);
        int mask = memory.truncate(-1);
        if (size == memory.stride()) {
            ir.store(region, index(offset, size), mask == -1 ? value : ir.apply(Op.AND, value, mask));
        } else {
            ir.store(region, part(size), partIndex(offset, size), value);
        }
    }

    private void leave(Reason reason) {
        if (reason == Reason.BAD_ADDRESS) {
            code.fault(reason);
        } else {
            code.deoptimize(reason);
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
    private @Nullable Value certainOffset(Value address, int size, AddressRange range) {
        if (address instanceof Constant constant) {
            return constant.value() % memory.access().alignment(size) == 0
                            && range.contains(constant.value() & -range.stride())
                            && range.contains((constant.value() + size - 1) & -range.stride())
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
        int alignment = memory.access().alignment(size);
        if (alignment == size
                && length >= size
                && Integer.bitCount(length) == 1
                && (range.origin() & (length - 1)) == 0) {
            // One test covers the alignment too, and the mask shows HotSpot that the index is within the array.
            code.when(
                    Condition.EQ,
                    ir.apply(Op.AND, address, -length | (size - 1)),
                    Constant.of(range.origin()),
                    () -> access.accept(ir.apply(Op.AND, address, length - 1)));
            return;
        }
        Value offset = ir.add(address, -range.origin());
        // An aligned access to a word or to its part cannot pass the end.
        int starts = pieceSize(memory, size) == size ? length : Math.max(length - (size - 1), 0);
        Runnable within = () -> code.when(Condition.ULT, offset, Constant.of(starts), () -> access.accept(offset));
        if (alignment == 1) {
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

    /** The IR counts the parts of a word from its lowest. */
    private Value partIndex(Value offset, int size) {
        Value index = index(offset, size);
        return memory.access().isBigEndian() ? ir.apply(Op.XOR, index, memory.stride() / size - 1) : index;
    }

    private static Subword part(int size) {
        return size == 1 ? Subword.BYTE : Subword.HALF;
    }
}
