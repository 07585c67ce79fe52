package workbench.runtime.compiled;

import java.util.List;
import java.util.Map;

/**
 * The classes that a module was compiled to.
 *
 * @param files each class by its name. The first is the {@link Executable}
 * @param regions the regions that the classes ask for by number
 * @param farLines for each class, the source lines that its line numbers from {@link #FIRST_FAR_LINE} stand for
 * @param stackBytes the stack that the promised depth of recursion takes
 */
public record Classes(Map<String, byte[]> files, List<String> regions, Map<String, int[]> farLines, long stackBytes) {
    public static final String MAIN = "Program";

    /** A class file's line numbers have 16 bits, and a source can be longer. */
    public static final int FIRST_FAR_LINE = 32768;

    /** The source line of the innermost frame that has one, or 0. */
    public int lineOf(StackTraceElement[] frames) {
        for (StackTraceElement frame : frames) {
            int[] far = farLines.get(frame.getClassName());
            int line = frame.getLineNumber();
            if (far != null && line > 0) {
                return line < FIRST_FAR_LINE ? line : far[line - FIRST_FAR_LINE];
            }
        }
        return 0;
    }
}
