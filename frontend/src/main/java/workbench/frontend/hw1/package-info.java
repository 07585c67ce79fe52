/** HW-1: its reader and its lowering. */
@NullMarked
package workbench.frontend.hw1;

import org.jspecify.annotations.NullMarked;
