/** Lowers the accumulator machine's instructions to IR. */
@NullMarked
package workbench.translate.acc;

import org.jspecify.annotations.NullMarked;
