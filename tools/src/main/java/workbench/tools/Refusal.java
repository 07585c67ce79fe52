package workbench.tools;

/** A request that cannot be met, with the cause in a user's words. */
public final class Refusal extends Exception {
    private final boolean isMisuse;

    private Refusal(String message, boolean isMisuse) {
        super(message);
        this.isMisuse = isMisuse;
    }

    /** The request itself is wrong. */
    public static Refusal misuse(String message) {
        return new Refusal(message, true);
    }

    /** A file is wrong, or cannot be read or written. */
    public static Refusal failure(String message) {
        return new Refusal(message, false);
    }

    public boolean isMisuse() {
        return isMisuse;
    }
}
