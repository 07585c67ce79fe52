package workbench.runtime.machine;

/** Some digits of an instruction word, and what they stand for. Those that nothing reads have no name. */
public record WordField(String name, String digits) {
    /** The digits of a word from a position upward, in binary or in decimal. */
    public static WordField of(String name, int word, int position, int size, int radix) {
        String all = "0".repeat(Integer.SIZE) + Integer.toUnsignedString(word, radix);
        return new WordField(name, all.substring(all.length() - position - size, all.length() - position));
    }
}
