package workbench.runtime.described;

/** The form of the file that {@code assemble} writes. */
public enum ObjectFormat {
    /** A number on each line. A line such as {@code @256} moves to an address. */
    DECIMAL_LINES,
    HEXADECIMAL_LINES,
    BINARY_LINES,
    /** Bytes, with the highest of each word first. */
    BYTES,
    /** The same, after one word that is the address of the next. */
    ORIGIN_AND_BYTES,
    /** Each line of the source, after its address and its bytes. */
    LISTING;

    /** In the text of any format, this starts a line that gives an address. */
    public static final String ADDRESS_MARK = "@";

    public boolean isText() {
        return this != BYTES && this != ORIGIN_AND_BYTES;
    }
}
