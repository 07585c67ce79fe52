package workbench.tools.api;

/**
 * An error or a warning, as {@code check --json} gives it.
 *
 * @param isError false for a warning
 * @param line where it starts, counting from 1
 * @param column where it starts in that line, counting code points from 1
 * @param code the kind of mistake, which stays the same from one release to the next
 * @param message what is wrong
 * @param help what to do about it, or the empty string
 */
public record Problem(boolean isError, int line, int column, String code, String message, String help) {}
