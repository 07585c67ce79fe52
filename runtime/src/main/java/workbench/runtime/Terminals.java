package workbench.runtime;

/** Asks Java whether someone is at a terminal. */
public final class Terminals {
    private Terminals() {}

    /** Whether standard input and output are both terminals. Some JDKs from 22 on have a console even on a pipe. */
    @SuppressWarnings("SystemConsoleNull") // The method that replaces the test for null is not in Java 17.
    public static boolean isInteractive() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }
}
