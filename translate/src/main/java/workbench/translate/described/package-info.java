/** Lowers a described machine's instructions to the IR. It runs none of the reference interpreter's code. */
@NullMarked
package workbench.translate.described;

import org.jspecify.annotations.NullMarked;
