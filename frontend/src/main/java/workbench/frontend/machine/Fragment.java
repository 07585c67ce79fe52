package workbench.frontend.machine;

import java.util.BitSet;
import java.util.List;
import workbench.ir.IrModule;
import workbench.runtime.machine.Segment;

/**
 * Part of a running program, in the IR. It takes the machine's state from the state regions and puts it back, and
 * ends with {@code exit leaves_code}, or with another reason when the interpreter must take the next step itself.
 *
 * @param registers the registers whose values it has taken for constants
 * @param words the words of memory that it has taken for constants, which are its instructions
 */
public record Fragment(IrModule module, BitSet registers, List<Words> words) {
    /** Some words of a segment, by their indexes. */
    public record Words(Segment segment, BitSet indexes) {}
}
