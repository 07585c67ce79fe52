/** Passes that rewrite what a target lacks in terms of what it has, and the routines that they link. */
@NullMarked
package workbench.ir.lower;

import org.jspecify.annotations.NullMarked;
