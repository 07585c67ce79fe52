/** SM-275: its reader, its prompt and its lowering. */
@NullMarked
package workbench.frontend.sm275;

import org.jspecify.annotations.NullMarked;
