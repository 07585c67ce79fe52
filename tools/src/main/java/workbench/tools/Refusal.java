package workbench.tools;

/** A request that cannot be met, with the cause in a user's words. */
public final class Refusal extends Exception {
    private final boolean isMisuse;
    private final boolean isComputersFault;

    private Refusal(String message, boolean isMisuse, boolean isComputersFault) {
        super(message);
        this.isComputersFault = isComputersFault;
        this.isMisuse = isMisuse;
    }

    /** The request itself is wrong. */
    public static Refusal misuse(String message) {
        return new Refusal(message, true, false);
    }

    /** A file is wrong, or cannot be read or written. */
    public static Refusal failure(String message) {
        return new Refusal(message, false, false);
    }

    /** This computer lacks something that the work needs, such as room on its disk. */
    public static Refusal trouble(String message) {
        return new Refusal(message, false, true);
    }

    /** A command names a program that this computer does not have. */
    public static Refusal notInstalled(String message) {
        return new Refusal(message, true, true);
    }

    /** Whether the cause says nothing about the files that were to be judged. */
    public boolean isComputersFault() {
        return isComputersFault;
    }

    public boolean isMisuse() {
        return isMisuse;
    }
}
