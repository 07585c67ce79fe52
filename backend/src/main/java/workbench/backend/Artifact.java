package workbench.backend;

import java.util.function.IntFunction;

/** A compiled program. */
public interface Artifact {
    /** The file that holds it. */
    byte[] bytes();

    /** Its assembly text. {@code sourceLine} gives the comment for each line of the source. */
    String listing(IntFunction<String> sourceLine);

    /** What the target's course reports after compiling a source of this many lines, if anything. */
    default String summary(int sourceLines) {
        return "";
    }
}
