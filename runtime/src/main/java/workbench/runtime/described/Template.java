package workbench.runtime.described;

import java.util.List;

/**
 * A line of assembly with holes: one line of what a pseudo-instruction becomes.
 *
 * @param parts each is text, an operand as it was written, or an expression over the operands' values
 */
public record Template(String text, List<Effect> parts) {}
