/** What the lowerings of the assembly machines share: registers as SSA values, exact step counts, and exits. */
@NullMarked
package workbench.translate;

import org.jspecify.annotations.NullMarked;
