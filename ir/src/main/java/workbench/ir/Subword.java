package workbench.ir;

/** A part of a word that a region can be indexed by. The parts of each word are numbered from its low end. */
public enum Subword {
    BYTE(8, Op.LOAD8, Op.STORE8),
    HALF(16, Op.LOAD16, Op.STORE16);

    private final int bits;
    private final Op load;
    private final Op store;

    Subword(int bits, Op load, Op store) {
        this.bits = bits;
        this.load = load;
        this.store = store;
    }

    /** The part that an operation accesses, which must be one for which {@link Op#isSubwordAccess} holds. */
    public static Subword accessedBy(Op op) {
        return op == BYTE.load || op == BYTE.store ? BYTE : HALF;
    }

    public Op load() {
        return load;
    }

    public Op store() {
        return store;
    }

    public int bits() {
        return bits;
    }

    public int mask() {
        return (1 << bits) - 1;
    }

    /** How far to shift a part's index to the right to get the index of its word. */
    public int indexShift() {
        return Integer.numberOfTrailingZeros(Integer.SIZE / bits);
    }

    /** The part at an index, without a sign, from the word that holds it. */
    public int extract(int word, int index) {
        return (word >>> position(index)) & mask();
    }

    /** The word with its part at an index replaced by the low bits of a value. */
    public int insert(int word, int index, int value) {
        return (word & ~(mask() << position(index))) | ((value & mask()) << position(index));
    }

    private int position(int index) {
        return (index * bits) & (Integer.SIZE - 1);
    }
}
