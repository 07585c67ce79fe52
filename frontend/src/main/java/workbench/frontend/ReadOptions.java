package workbench.frontend;

import java.util.OptionalInt;

/**
 * How a source is to be read.
 *
 * @param strict whether to reject what the course's own tools would
 * @param memorySize the words of memory, for a machine where that can be chosen
 */
public record ReadOptions(boolean strict, OptionalInt memorySize) {
    public static final ReadOptions DEFAULT = new ReadOptions(false, OptionalInt.empty());
}
