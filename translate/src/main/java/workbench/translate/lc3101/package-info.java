/** Lowers the LC machines' instructions to IR. */
@NullMarked
package workbench.translate.lc3101;

import org.jspecify.annotations.NullMarked;
