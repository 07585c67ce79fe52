package workbench.runtime.machine;

/**
 * How a value lies in memory, which may be in a part of a word or in several words.
 *
 * @param size how many addresses it takes
 * @param isBigEndian whether its highest part comes first even if the memory's order is the other
 */
public record Datum(int size, boolean isBigEndian) {
    public static Datum wordOf(Memory memory) {
        return new Datum(memory.stride(), false);
    }

    public int bits(Memory memory) {
        return size * unitBits(memory);
    }

    /** The addresses of the words that it lies in. */
    public int[] words(Memory memory, int address) {
        int first = memory.wordAddress(address);
        int[] words = new int[(memory.wordAddress(address + size - 1) - first) / memory.stride() + 1];
        for (int i = 0; i < words.length; i++) {
            words[i] = first + i * memory.stride();
        }
        return words;
    }

    public long read(Memory memory, int address) {
        int[] contents = words(memory, address);
        for (int i = 0; i < contents.length; i++) {
            contents[i] = memory.peek(contents[i]);
        }
        return read(memory, address, contents);
    }

    /** Its value, given the contents of its {@link #words}. */
    public long read(Memory memory, int address, int[] contents) {
        long value = 0;
        for (int part = 0; part < size; part++) {
            int offset = offset(memory, address, part);
            int unit = contents[offset / memory.stride()] >>> shift(memory, offset);
            value |= Integer.toUnsignedLong(unit & unitMask(memory)) << (part * unitBits(memory));
        }
        return memory.truncate(value, bits(memory));
    }

    public void write(Memory memory, int address, long value) {
        for (int part = 0; part < size; part++) {
            int offset = offset(memory, address, part);
            int word = memory.wordAddress(memory.wordAddress(address) + offset);
            int shift = shift(memory, offset);
            int unit = (int) (value >>> (part * unitBits(memory))) & unitMask(memory);
            memory.poke(word, (memory.peek(word) & ~(unitMask(memory) << shift)) | (unit << shift));
        }
    }

    private static int shift(Memory memory, int offset) {
        return memory.access().shift(offset % memory.stride(), 1, memory.stride());
    }

    /** How far a part, counted from the lowest, is from the start of the first word. */
    private int offset(Memory memory, int address, int part) {
        return address
                - memory.wordAddress(address)
                + (isBigEndian || memory.access().isBigEndian() ? size - 1 - part : part);
    }

    private static int unitBits(Memory memory) {
        return memory.wordBits() / memory.stride();
    }

    private static int unitMask(Memory memory) {
        return -1 >>> (Integer.SIZE - unitBits(memory));
    }
}
