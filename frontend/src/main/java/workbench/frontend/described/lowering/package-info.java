/** Lowers a described machine's instructions to the IR. It runs none of the reference interpreter's code. */
@NullMarked
package workbench.frontend.described.lowering;

import org.jspecify.annotations.NullMarked;
