package workbench.tools;

/** Writes for a POSIX shell. */
public final class Shell {
    private Shell() {}

    /** A word as a shell must be given it. */
    public static String quoted(String word) {
        return word.matches("[\\w./=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
