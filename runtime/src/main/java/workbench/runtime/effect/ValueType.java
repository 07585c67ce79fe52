package workbench.runtime.effect;

/** The width of an effect's value. A {@code long} holds one of either width, with its sign extended. */
public enum ValueType {
    /** For an effect that is only carried out. */
    NONE(0),
    I32(Integer.SIZE),
    I64(Long.SIZE);

    private final int bits;

    ValueType(int bits) {
        this.bits = bits;
    }

    /** The narrowest with room for so many bits. */
    public static ValueType holding(int bits) {
        return bits <= Integer.SIZE ? I32 : I64;
    }

    /** That of so many addresses in a row. Only where each holds a byte can an access take several. */
    public static ValueType ofAccess(int size) {
        return size > Integer.BYTES ? I64 : I32;
    }

    public int bits() {
        return bits;
    }

    /** The value of this type that has a number's low bits. */
    public long wrap(long number) {
        return this == I64 ? number : (int) number;
    }

    /** A value of this type, extended with zeros. */
    public long unsigned(long value) {
        return this == I64 ? value : Integer.toUnsignedLong((int) value);
    }

    public ValueType widerOf(ValueType other) {
        return other.bits > bits ? other : this;
    }

    /** Whoever builds a tree converts its values, so a part of another type is that builder's bug. */
    void require(Effect... parts) {
        for (Effect part : parts) {
            if (this == NONE || part.type() != this) {
                throw new IllegalArgumentException("a value of " + this + " is needed, and this is " + part);
            }
        }
    }
}
