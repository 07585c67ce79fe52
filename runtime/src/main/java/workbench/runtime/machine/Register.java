package workbench.runtime.machine;

/** A register by its course's name, its place in {@link Machine#registers()}, and the values that it can be set to. */
public record Register(String name, int index, int least, int most) {
    /** A register of 32 bits. */
    public Register(String name, int index) {
        this(name, index, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
}
