/** What every target does on the way out of SSA form: expression trees, liveness, variables and moves. */
@NullMarked
package workbench.backend.code;

import org.jspecify.annotations.NullMarked;
