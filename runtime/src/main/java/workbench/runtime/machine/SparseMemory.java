package workbench.runtime.machine;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Reason;
import workbench.runtime.Stop;

/**
 * A memory of up to 2^32 addresses, with storage only in its segments and with devices at some others. An access
 * anywhere else is a fault, and so is one that is not aligned as its {@link ByteAccess} demands.
 *
 * <p>If the segments' stride is more than 1, each word spans that many addresses, in the memory's byte order.
 */
public final class SparseMemory extends Memory {
    private final Map<Integer, Device> devices = new TreeMap<>();
    private final int bitsPerAddress;
    private final ByteAccess access;

    private final IntFunction<String> addressFormat;

    /** A memory of unsigned words, whose addresses are shown in hexadecimal. */
    public SparseMemory(String name, int wordBits, List<Segment> segments) {
        this(
                name,
                wordBits,
                false,
                ByteAccess.ALIGNED_LITTLE_ENDIAN,
                segments,
                address -> "0x" + Integer.toHexString(address));
    }

    public SparseMemory(
            String name,
            int wordBits,
            boolean isSigned,
            ByteAccess access,
            List<Segment> segments,
            IntFunction<String> addressFormat) {
        super(name, wordBits, isSigned, segments);
        this.bitsPerAddress = wordBits / stride();
        this.access = access;
        this.addressFormat = addressFormat;
        for (int i = 0; i < segments.size(); i++) {
            AddressRange range = segments.get(i).range();
            for (Segment earlier : segments.subList(0, i)) {
                if (range.stride() != stride()
                        || range.contains(earlier.range().origin())
                        || earlier.range().contains(range.origin())) {
                    throw new IllegalArgumentException("segments must have words of one stride, and must not overlap");
                }
            }
        }
    }

    @Override
    public ByteAccess access() {
        return access;
    }

    /** Puts a device at an address outside the segments. It answers an access of any size there. */
    public void attach(int address, Device device) {
        if (holds(wordAddress(address)) || devices.putIfAbsent(address, device) != null) {
            throw new IllegalArgumentException("address " + formatAddress(address) + " is taken");
        }
    }

    public Set<Integer> deviceAddresses() {
        return Collections.unmodifiableSet(devices.keySet());
    }

    /** A whole word of an instruction. No device holds code. */
    public int fetch(int address) {
        if (!holds(address)) {
            throw badAddress(address, stride());
        }
        reportFetch(address, stride());
        return peek(address);
    }

    /** For a machine that decodes its instructions with {@link #peek}. */
    public void reportFetch(int address, int size) {
        if (observer != null) {
            observer.fetch(address, size);
        }
    }

    /** The value of 1, 2, 4 or 8 addresses in a row. Unless it is a word, it has a sign only if it has 32 or 64 bits. */
    public long load(int address, int size) {
        if (isAlignedInWord(address, size)) {
            return read(address, size);
        }
        Segment segment = segmentWithAll(address, size);
        if (observer != null) {
            observer.readAcross(this, address, size);
        }
        long value = 0;
        for (int offset = 0; offset < size; offset++) {
            value |= (long) get(segment, address + offset, 1) << access.shift(offset, 1, size);
        }
        return size == Long.BYTES ? value : (int) value;
    }

    /** Sets all of those addresses, or faults and sets none. */
    public void store(int address, int size, long value) {
        if (isAlignedInWord(address, size)) {
            write(address, size, (int) value);
            return;
        }
        Segment segment = segmentWithAll(address, size);
        requireWritable(segment, address);
        if (writeObserver != null) {
            writeObserver.writeAcross(this, address, size);
        }
        for (int offset = 0; offset < size; offset++) {
            put(segment, address + offset, 1, (int) (value >> access.shift(offset, 1, size)));
        }
    }

    private boolean isAlignedInWord(int address, int size) {
        return size <= stride() && (address & (size - 1)) == 0;
    }

    private Segment segmentWithAll(int address, int size) {
        Segment segment = segmentAt(wordAddress(address));
        if (segment == null || address % access.alignment(size) != 0) {
            throw badAddress(address, access.alignment(size));
        }
        int last = address + size - 1;
        if (!segment.range().contains(wordAddress(last))) {
            throw new Stop(
                    Reason.BAD_ADDRESS,
                    "the " + size + " bytes at address " + formatAddress(address) + " run past the end of "
                            + (segments().size() == 1 ? "memory" : "their segment"));
        }
        return segment;
    }

    /** A word, or an aligned part of one, which has no sign. */
    public int read(int address, int size) {
        Segment segment = storageOrDevice(address, size);
        if (observer != null) {
            observer.read(this, address, size);
        }
        if (segment == null) {
            return requireNonNull(devices.get(address)).read() & mask(size);
        }
        return size == stride() ? segment.words()[segment.range().indexOf(address)] : get(segment, address, size);
    }

    public void write(int address, int size, int value) {
        Segment segment = storageOrDevice(address, size);
        if (segment != null) {
            requireWritable(segment, address);
        }
        if (writeObserver != null) {
            writeObserver.write(this, address, size);
        }
        if (segment == null) {
            requireNonNull(devices.get(address)).write(value & mask(size));
            return;
        }
        put(segment, address, size, value);
    }

    private void requireWritable(Segment segment, int address) {
        if (!segment.isWritable()) {
            throw new Stop(Reason.BAD_ADDRESS, "address " + formatAddress(address) + " is read-only");
        }
    }

    private int get(Segment segment, int address, int size) {
        return (segment.words()[segment.range().indexOf(wordAddress(address))] >>> position(address, size))
                & mask(size);
    }

    private void put(Segment segment, int address, int size, int value) {
        int index = segment.range().indexOf(wordAddress(address));
        int position = position(address, size);
        int kept = segment.words()[index] & ~(mask(size) << position);
        segment.words()[index] = truncate(kept | ((value & mask(size)) << position));
    }

    /** The segment that an access goes to, or null if it goes to a device. Faults if it can go to neither. */
    private @Nullable Segment storageOrDevice(int address, int size) {
        Segment segment = segmentAt(wordAddress(address));
        if ((address & (size - 1)) != 0 || (segment == null && !devices.containsKey(address))) {
            throw badAddress(address, size);
        }
        return segment;
    }

    private Stop badAddress(int address, int size) {
        return new Stop(
                Reason.BAD_ADDRESS,
                "address " + formatAddress(address)
                        + (address % size != 0 ? " is not a multiple of " + size : " is outside memory"));
    }

    private int position(int address, int size) {
        return access.shift(address - wordAddress(address), size, stride());
    }

    private int mask(int size) {
        return -1 >>> (Integer.SIZE - size * bitsPerAddress);
    }

    @Override
    public String formatAddress(int address) {
        return addressFormat.apply(address);
    }
}
