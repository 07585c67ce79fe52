package workbench.translate;

import java.util.List;
import workbench.ir.Value;

/** Writes the ways in which control enters a region, leaves it, or goes to a computed address. Nothing is owed by then. */
interface Transfers {
    /** Where control can go after an instruction without leaving the function, apart from computed jumps. */
    List<Integer> successors(int address);

    /** Whether the instruction at an address is compiled as a call, so that the next one is reached by its return. */
    boolean isCall(int address);

    /** Goes from the function's start to the entry that it was given. */
    void enter();

    /** Goes to an address that has no block in this region. */
    void leave(int target);

    /** Takes the jump at an address, to a constant or a computed target. */
    void jump(int from, Value target);

    /** Writes what the jumps share. */
    default void finish() {}
}
