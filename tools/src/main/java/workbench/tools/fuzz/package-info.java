/** Campaigns of generated programs, and the shrinking of those that show a disagreement. */
@NullMarked
package workbench.tools.fuzz;

import org.jspecify.annotations.NullMarked;
