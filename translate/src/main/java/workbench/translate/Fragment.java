package workbench.translate;

import java.util.BitSet;
import workbench.ir.IrModule;

/**
 * Part of a running program, in the IR. It takes the machine's state from the state regions and puts it back, and
 * ends with {@code exit leaves_code}, or with another reason when the interpreter must take the next step itself.
 * Its functions keep their variables, since putting them into SSA form would take as long as all else.
 *
 * @param registers the registers whose values it has taken for constants
 * @param words the words of the code's segment that it has taken for constants, by their indexes
 * @param guardsStores whether it has a store whose address is tested against the code map
 */
public record Fragment(IrModule module, BitSet registers, BitSet words, boolean guardsStores) {}
