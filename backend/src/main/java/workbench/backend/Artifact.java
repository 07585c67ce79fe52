package workbench.backend;

import java.util.function.IntFunction;

/** A compiled program. */
public interface Artifact {
    /** The comment in a listing above code that comes from no line, such as the routine that prints a number. */
    String NO_SOURCE_LINE = "added by the compiler";

    /** The file that holds it. */
    byte[] bytes();

    /** Its assembly text. {@code sourceLine} gives the comment for each line of the source. */
    String listing(IntFunction<String> sourceLine);

    /** What the target's course reports after compiling a source of this many lines, if anything. */
    default String summary(int sourceLines) {
        return "";
    }
}
