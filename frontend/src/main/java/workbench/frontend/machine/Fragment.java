package workbench.frontend.machine;

import java.util.BitSet;
import workbench.ir.IrModule;

/**
 * Part of a running program, in the IR. It takes the machine's state from the state regions and puts it back, and
 * ends with {@code exit leaves_code}, or with another reason when the interpreter must take the next step itself.
 *
 * @param registers the registers whose values it has taken for constants
 * @param words the addresses in memory of the instructions that it stands for
 */
public record Fragment(IrModule module, BitSet registers, BitSet words) {}
