package workbench.tools;

/** A request that cannot be met, with the cause in a user's words. */
public final class CommandException extends Exception {
    private final boolean isMisuse;
    private final boolean isComputersFault;

    private CommandException(String message, boolean isMisuse, boolean isComputersFault) {
        super(message);
        this.isComputersFault = isComputersFault;
        this.isMisuse = isMisuse;
    }

    /** The request itself is wrong. */
    public static CommandException misuse(String message) {
        return new CommandException(message, true, false);
    }

    /** A file is wrong, or cannot be read or written. */
    public static CommandException failure(String message) {
        return new CommandException(message, false, false);
    }

    /** This computer lacks something that the work needs, such as room on its disk. */
    public static CommandException trouble(String message) {
        return new CommandException(message, false, true);
    }

    /** A command names a program that this computer does not have. */
    public static CommandException notInstalled(String message) {
        return new CommandException(message, true, true);
    }

    /** Whether the cause says nothing about the files that were to be judged. */
    public boolean isComputersFault() {
        return isComputersFault;
    }

    public boolean isMisuse() {
        return isMisuse;
    }
}
