/** Random programs for any described machine. */
@NullMarked
package workbench.frontend.described.generate;

import org.jspecify.annotations.NullMarked;
