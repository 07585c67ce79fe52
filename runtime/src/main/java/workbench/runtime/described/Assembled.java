package workbench.runtime.described;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.machine.Symbols;

/**
 * A program of a described machine, as words.
 *
 * @param entry where its first word of code is
 * @param end the address after its last word of code
 */
public record Assembled(List<Section> sections, int entry, int end, Symbols symbols) {
    /** The addresses at which the source has an instruction, sorted, or null if there is no source. */
    public int @Nullable [] instructions() {
        return symbols.instructions();
    }
}
