package workbench.runtime.described;

import java.util.List;
import workbench.runtime.effect.Effect;

/** A line of assembly with holes: one line of what a pseudo-instruction becomes. */
public record Template(String text, List<Part> parts) {
    /** A stretch of the line. */
    public sealed interface Part {}

    /** What is always the same. */
    public record Text(String text) implements Part {}

    /** An operand as it was written. */
    public record Written(int slot) implements Part {}

    /** An expression over the operands' values. */
    public record Computed(Effect expression) implements Part {}
}
