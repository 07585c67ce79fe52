package workbench.translate;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * How some of a running program's instructions are divided among functions. The regions form trees. A region calls
 * its children to run the parts that did not fit in it, and they return the address at which it is to go on.
 *
 * @param parents for each region, the index of its parent or {@link #NONE}
 * @param regionOf the index of the region that holds an address, or {@link #NONE}
 * @param calls the jumps that are compiled as calls, because control is expected back at the next instruction
 * @param returns the jumps that are compiled as returns
 */
public record CompilationPlan(
        List<CompilationRegion> regions,
        int[] parents,
        AddressSet addresses,
        IntUnaryOperator regionOf,
        AddressSet calls,
        AddressSet returns) {
    public static final int NONE = -1;

    /** About how many bytes a call adds, with the registers that are stored before it and loaded after it. */
    public static final int CALL_BYTES = 130;

    /** A jump with more targets than this goes through a table. */
    public static final int MOST_COMPARED_TARGETS = 6;

    /** Whether a region is another, or is above it in its tree. */
    public boolean encloses(int outer, int inner) {
        int region = inner;
        while (region > outer) {
            region = parents[region];
        }
        return region == outer;
    }
}
