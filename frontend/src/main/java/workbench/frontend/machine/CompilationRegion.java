package workbench.frontend.machine;

import java.util.function.IntFunction;

/**
 * The instructions to lower.
 *
 * @param indirectTargets for the address of an indirect jump, the targets that it reaches without leaving the code
 */
public record CompilationRegion(int entry, AddressSet addresses, IntFunction<AddressSet> indirectTargets) {
    /** About as many instructions as fit under HotSpot's limit on a method's size. */
    public static final int MOST_IN_A_METHOD = 250;
}
