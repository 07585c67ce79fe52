package workbench.frontend.text;

import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong, or doubtful, in a source.
 *
 * @param code the kind of mistake, for programs to match on
 * @param help what to do about it, or nothing
 * @param first for a duplicate, the first definition
 */
public record Diagnostic(
        boolean isError,
        String code,
        Span span,
        String message,
        String help,
        @Nullable Span first) {
    boolean repeats(Diagnostic other) {
        return span.start() == other.span.start() && message.equals(other.message);
    }

    public String severity() {
        return isError ? "error" : "warning";
    }
}
