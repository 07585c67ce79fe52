package workbench.frontend;

import java.util.List;
import java.util.function.Consumer;
import workbench.frontend.text.Diagnostics;
import workbench.runtime.Console;

/** A language's side of an interactive prompt. */
public interface Prompt {
    /** What to show before the next line. */
    String text();

    /** Whether the prompt is shown even when the input is a pipe, as a course's transcript may require. */
    boolean isAlwaysShown();

    /** Takes a line, and returns whether to go on. */
    boolean accept(String line);

    /** The words that the Tab key offers. */
    default List<String> completions() {
        return List.of();
    }

    /** Forgets an entry that is not finished. */
    default void cancel() {}

    /** The input has ended. */
    default void finish() {}

    /** Stops an entry that is running. Any thread may call this. */
    default void interrupt() {}

    /** Where a prompt's program reads and writes, and where its messages go. */
    record Context(Console console, Consumer<Diagnostics> diagnostics, Consumer<String> notices, boolean explains) {}
}
