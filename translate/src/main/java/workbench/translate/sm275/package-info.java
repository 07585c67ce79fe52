/** Lowers SM-275's instructions to IR. */
@NullMarked
package workbench.translate.sm275;

import org.jspecify.annotations.NullMarked;
