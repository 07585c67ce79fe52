package workbench.ir;

import java.util.Arrays;
import java.util.Locale;

/** Words of memory with a name. Words beyond the initial ones start as 0. */
public final class Region {
    /** How a region is reached, and by whom. */
    public enum Kind {
        /** Indexed by {@code load} and {@code store}, which check their bounds. */
        REGION,
        /** The same, and part of a machine's state: an interpreter may look at it whenever the module stops or exits. */
        STATE,
        /** Reached through its address, by {@code peek}, {@code poke} and {@code puts}. */
        OBJECT,
        /** An object that is never written. */
        TEXT;

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String name;
    private final int size;
    private final int[] initial;
    private Kind kind;

    Region(String name, Kind kind, int size, int[] initial) {
        int length = initial.length;
        while (length > 0 && initial[length - 1] == 0) {
            length--;
        }
        this.name = name;
        this.kind = kind;
        this.size = size;
        this.initial = Arrays.copyOf(initial, length);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public int size() {
        return size;
    }

    public boolean isAddressable() {
        return kind == Kind.OBJECT || kind == Kind.TEXT;
    }

    /** Says that no interpreter will ever look at this region. */
    public void makePrivate() {
        if (kind == Kind.STATE) {
            kind = Kind.REGION;
        }
    }

    /** How many words there are up to the last that does not start as 0. */
    public int initialLength() {
        return initial.length;
    }

    public int initial(int index) {
        return index < initial.length ? initial[index] : 0;
    }

    /** The value of a type that starts out at an index. */
    public Constant initial(Type type, int index) {
        return Constant.of(type, Integer.toUnsignedLong(initial(index)) | ((long) initial(index + 1) << Integer.SIZE));
    }

    /** The words up to the last that does not start as 0. */
    public int[] initialWords() {
        return initial.clone();
    }

    void copyInitial(int[] destination, int start) {
        System.arraycopy(initial, 0, destination, start, initial.length);
    }

    /** Whether an index is a constant within bounds. */
    public boolean holds(Value index) {
        return holds(Type.I32, index);
    }

    /** Whether an index is a constant, and all the words of a value of this type there are within bounds. */
    public boolean holds(Type type, Value index) {
        return index instanceof Constant constant && constant.value() >= 0 && constant.value() <= size - type.words();
    }
}
