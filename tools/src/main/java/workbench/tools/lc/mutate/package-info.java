/** Scores a student's test programs for LC3101 by the buggy assemblers and simulators that they expose. */
@NullMarked
package workbench.tools.lc.mutate;

import org.jspecify.annotations.NullMarked;
