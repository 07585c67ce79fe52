/** The optimiser, a pass to a file. Every pass keeps a program's output, its faults and their order. */
@NullMarked
package workbench.ir.pass;

import org.jspecify.annotations.NullMarked;
