package workbench.runtime.described;

import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.runtime.machine.Symbols;

/**
 * A program of a described machine, as words.
 *
 * @param entry where its first word of code is
 * @param end the address after its last word of code
 * @param listing its object file if that is a listing, which the words alone do not give, and else the empty string
 */
public record Assembled(List<Section> sections, int entry, int end, Symbols symbols, String listing) {
    public Assembled(List<Section> sections, int entry, int end, Symbols symbols) {
        this(sections, entry, end, symbols, "");
    }

    public Assembled withListing(String text) {
        return new Assembled(sections, entry, end, symbols, text);
    }

    /** The addresses at which the source has an instruction, sorted, or null if there is no source. */
    public int @Nullable [] instructions() {
        return symbols.instructions();
    }
}
