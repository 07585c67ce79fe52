/** The assembler and the disassembler of every described machine. They are driven by the description alone. */
@NullMarked
package workbench.isa.assembly;

import org.jspecify.annotations.NullMarked;
