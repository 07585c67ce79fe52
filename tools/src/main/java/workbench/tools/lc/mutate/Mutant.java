package workbench.tools.lc.mutate;

import workbench.runtime.lc3101.Lc3101Op;
import workbench.tools.Choices;

/**
 * A bug that a tool might have.
 *
 * @param description what the tool does wrong
 * @param hint what kind of test would show it
 * @param needed an instruction that a machine must have for the bug to be possible
 */
public record Mutant(Enum<?> bug, String description, String hint, Lc3101Op needed) {
    /** The name as it is printed. */
    public String id() {
        return Choices.spelling(bug);
    }
}
