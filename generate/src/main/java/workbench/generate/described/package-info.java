/** Random programs for any described machine. */
@NullMarked
package workbench.generate.described;

import org.jspecify.annotations.NullMarked;
