package workbench.runtime.machine;

import java.util.List;

/** A memory with a word at each address from 0. Its machine checks each address first, to fault in its own words. */
public final class DenseMemory extends Memory {
    private final int[] words;
    private final int mask;

    /** The only memory of a machine whose words have 32 bits. */
    public DenseMemory(int[] words) {
        this(Resumer.MEMORY, Integer.SIZE, words);
    }

    public DenseMemory(String name, int wordBits, int[] words) {
        super(name, wordBits, false, List.of(new Segment(name, AddressRange.first(words.length), words)));
        this.words = words;
        this.mask = truncate(-1);
    }

    public int size() {
        return words.length;
    }

    /** The words themselves, not a copy. */
    public int[] words() {
        return words;
    }

    public int fetch(int address) {
        if (observer != null) {
            observer.fetch(address, 1);
        }
        return words[address];
    }

    public int read(int address) {
        if (observer != null) {
            observer.read(this, address, 1);
        }
        return words[address];
    }

    public void write(int address, int value) {
        if (writeObserver != null) {
            writeObserver.write(this, address, 1);
        }
        words[address] = value & mask;
    }

    @Override
    public int peek(int address) {
        return words[address];
    }

    @Override
    public String formatAddress(int address) {
        return Integer.toString(address);
    }
}
