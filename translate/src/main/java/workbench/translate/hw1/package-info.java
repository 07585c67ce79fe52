/** Lowers HW-1's instructions to IR. */
@NullMarked
package workbench.translate.hw1;

import org.jspecify.annotations.NullMarked;
