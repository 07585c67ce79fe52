package workbench.runtime.sm275;

/**
 * One line of a script. A place is an index into {@link Sm275Machine#NAMES}; the {@code x} of {@code READ} is its number.
 *
 * @param text the line as it was written, for the trace
 */
public record Sm275Instruction(Sm275Op op, int x, int y, String text) {}
