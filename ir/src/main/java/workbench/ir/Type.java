package workbench.ir;

import java.util.List;
import java.util.Locale;

/**
 * The type of a value: a number of bits, to which each operation gives its own meaning. Where Java code holds a value
 * of either type in a {@code long}, an {@code i32} is sign-extended. That keeps both its signed and its unsigned order.
 */
public enum Type {
    I32(Integer.SIZE),
    I64(Long.SIZE);

    private final int bits;

    Type(int bits) {
        this.bits = bits;
    }

    /** The narrowest type with room for this many bits. */
    public static Type holding(int bits) {
        return bits <= I32.bits ? I32 : I64;
    }

    /** How many words some values take together. */
    public static int wordsOf(List<? extends Value> values) {
        int words = 0;
        for (Value value : values) {
            words += value.type().words();
        }
        return words;
    }

    public int bits() {
        return bits;
    }

    /** How many words of a region it takes, and how many of a JVM method's locals. */
    public int words() {
        return bits / Integer.SIZE;
    }

    /** The value of this type that has a number's low bits. */
    public long wrap(long number) {
        return this == I32 ? (int) number : number;
    }

    /** A value of this type, extended with zeros. */
    public long unsigned(long value) {
        return this == I32 ? Integer.toUnsignedLong((int) value) : value;
    }

    /** How far a shift goes, which uses only the low bits of its count. */
    public int shiftCount(long count) {
        return (int) count & (bits - 1);
    }

    /** The least signed value, which is the sign bit alone. */
    public long least() {
        return -1L << (bits - 1);
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
