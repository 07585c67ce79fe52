package workbench.runtime.machine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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

    public SparseMemory(String name, int wordBits, List<Segment> segments) {
        super(name, wordBits, segments);
        this.bitsPerAddress = wordBits / stride();
        for (Segment segment : segments) {
            AddressRange range = segment.range();
            if (range.stride() != stride()
                    || segments.stream()
                                    .filter(other -> other.range().contains(range.origin()))
                                    .count()
                            != 1) {
                throw new IllegalArgumentException("segments must have words of one stride, and must not overlap");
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
        if (observer != null) {
            observer.fetch(address, stride());
        }
        return peek(address);
    }

    /** The value, without a sign, of some addresses in a row. Their number is a power of two, up to the stride. */
    public int read(int address, int size) {
        Device device = deviceOrStorage(address, size);
        if (observer != null) {
            observer.read(this, address, size);
        }
        return (device != null ? device.read() : peek(wordAddress(address)) >>> position(address)) & mask(size);
    }

    public void write(int address, int size, int value) {
        Device device = deviceOrStorage(address, size);
        if (writeObserver != null) {
            writeObserver.write(this, address, size);
        }
        if (device != null) {
            device.write(value & mask(size));
        } else {
            int kept = peek(wordAddress(address)) & ~(mask(size) << position(address));
            poke(wordAddress(address), kept | ((value & mask(size)) << position(address)));
        }
    }

    /** The device that an access goes to, or null if it goes to storage. Faults if it can go to neither. */
    private @Nullable Device deviceOrStorage(int address, int size) {
        boolean isStored = holds(wordAddress(address));
        if (address % size != 0 || !(isStored || devices.containsKey(address))) {
            throw badAddress(address, size);
        }
        return isStored ? null : devices.get(address);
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
        return "0x" + Integer.toHexString(address);
    }
}
