/** Differential testing: one program, run in every way there is and by someone else's tool, against its reference interpreter. */
@NullMarked
package workbench.tools.diff;

import org.jspecify.annotations.NullMarked;
