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
 * anywhere else is a fault, and so is one whose address is not a multiple of its size.
 *
 * <p>If the segments' stride is more than 1, each word spans that many addresses, with its lowest bits at the first.
 */
public final class SparseMemory extends Memory {
    private final Map<Integer, Device> devices = new TreeMap<>();
    private final int bitsPerAddress;

    private final IntFunction<String> addressFormat;

    /** A memory of unsigned words, whose addresses are shown in hexadecimal. */
    public SparseMemory(String name, int wordBits, List<Segment> segments) {
        this(name, wordBits, false, segments, address -> "0x" + Integer.toHexString(address));
    }

    public SparseMemory(
            String name, int wordBits, boolean isSigned, List<Segment> segments, IntFunction<String> addressFormat) {
        super(name, wordBits, isSigned, segments);
        this.bitsPerAddress = wordBits / stride();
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

    /** The value of some addresses in a row, whose number is a power of two. A part of a word has no sign. */
    public int read(int address, int size) {
        Segment segment = storageOrDevice(address, size);
        if (observer != null) {
            observer.read(this, address, size);
        }
        if (segment == null) {
            return requireNonNull(devices.get(address)).read() & mask(size);
        }
        int word = segment.words()[segment.range().indexOf(wordAddress(address))];
        return size == stride() ? word : (word >>> position(address)) & mask(size);
    }

    public void write(int address, int size, int value) {
        Segment segment = storageOrDevice(address, size);
        if (segment != null && !segment.isWritable()) {
            throw new Stop(Reason.BAD_ADDRESS, "address " + formatAddress(address) + " is read-only");
        }
        if (writeObserver != null) {
            writeObserver.write(this, address, size);
        }
        if (segment == null) {
            requireNonNull(devices.get(address)).write(value & mask(size));
            return;
        }
        int index = segment.range().indexOf(wordAddress(address));
        int kept = segment.words()[index] & ~(mask(size) << position(address));
        segment.words()[index] = truncate(kept | ((value & mask(size)) << position(address)));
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

    private int position(int address) {
        return (address - wordAddress(address)) * bitsPerAddress;
    }

    private int mask(int size) {
        return -1 >>> (Integer.SIZE - size * bitsPerAddress);
    }

    @Override
    public String formatAddress(int address) {
        return addressFormat.apply(address);
    }
}
