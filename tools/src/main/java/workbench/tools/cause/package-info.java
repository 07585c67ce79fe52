/** Finds why a run has faulted or not ended, by repeating it on the reference interpreter; and the checks of {@code run --check}. */
@NullMarked
package workbench.tools.cause;

import org.jspecify.annotations.NullMarked;
