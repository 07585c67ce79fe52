package workbench.translate;

import java.util.List;
import java.util.function.IntFunction;

/**
 * The instructions that become one function.
 *
 * @param entries where the function can be entered
 * @param landings the entries that it also goes to when a region that it has called returns one of them
 * @param indirectTargets for the address of a jump that computes its target, the targets that are expected
 */
public record CompilationRegion(
        List<Integer> entries, List<Integer> landings, AddressSet addresses, IntFunction<AddressSet> indirectTargets) {
    /** HotSpot never compiles a method of over 8000 bytes. The rest is for moving registers in and out. */
    public static final int MOST_BYTES = 6000;

    /** A whole program. */
    public CompilationRegion(int entry, AddressSet addresses, IntFunction<AddressSet> indirectTargets) {
        this(List.of(entry), List.of(), addresses, indirectTargets);
    }
}
