package workbench.runtime.lc3101;

/** A term's format for the traces of the pipeline and the cache. */
public enum Edition {
    CLASSIC("classic"),
    OF_2023("2023"),
    OF_2024("2024"),
    OF_2025("2025");

    private final String text;

    Edition(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    public boolean isHexadecimal() {
        return this == OF_2024 || this == OF_2025;
    }

    /** A word of memory as it shows one. */
    public String word(int word) {
        return isHexadecimal() ? Lc3101Word.hex(word) : Integer.toString(word);
    }
}
