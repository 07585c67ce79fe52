/** Reads and checks the notation in which a machine is described. */
@NullMarked
package workbench.isa.notation;

import org.jspecify.annotations.NullMarked;
