package workbench.backend.image;

import org.jspecify.annotations.Nullable;

/** A place in an image, whose address is known once all is laid out: a label in the code, or words of data. */
public final class Symbol {
    private final String name;
    private final int size;
    private final int[] initial;
    private final @Nullable Symbol base;
    private int address;

    private Symbol(String name, int size, int[] initial, @Nullable Symbol base) {
        this.name = name;
        this.size = size;
        this.initial = initial;
        this.base = base;
    }

    /** A label without a name gets one in a listing, if something refers to it. */
    public static Symbol label(String name) {
        return new Symbol(name, 0, new int[0], null);
    }

    public static Symbol data(String name, int size, int... initial) {
        return new Symbol(name, size, initial, null);
    }

    /** A word that holds the address of another symbol, plus an offset. */
    static Symbol pointer(Symbol base, int offset) {
        return new Symbol("", 1, new int[] {offset}, base);
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    /** How many of its words must be in the file. The rest start as 0. */
    public int filled() {
        return initial.length;
    }

    public int word(int index) {
        return initial[index] + (base == null ? 0 : base.address);
    }

    public @Nullable Symbol base() {
        return base;
    }

    public int address() {
        return address;
    }

    public void placeAt(int newAddress) {
        address = newAddress;
    }
}
